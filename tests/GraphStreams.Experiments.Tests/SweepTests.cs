namespace GraphStreams.Experiments.Tests;

public class SweepTests
{
    [Fact]
    public void Thread_count_changes_no_sample()
    {
        Parallelism.MaxThreads = 1;
        double[] alone = Samples([1, 2, 3], trials: 50);
        Parallelism.MaxThreads = 7;

        Assert.Equal(alone, Samples([1, 2, 3], trials: 50));
        Assert.Distinct(alone);
    }

    [Fact]
    public void Adding_a_value_or_more_trials_changes_no_earlier_sample() =>
        Assert.Equal(Samples([8], trials: 3), Samples([4, 8], trials: 5)[5..8]);

    [Fact]
    public void Exception_in_a_trial_reaches_the_caller_as_itself() => Assert.Throws<DivideByZeroException>(
        () => Sweep.Over([1, 0], trials: 4, seed: 1, (divisor, _) => 1 / divisor));

    [Fact]
    public void Rate_of_a_known_coin_lies_in_its_interval_about_as_often_as_stated()
    {
        var series = Sweep.Rate(Enumerable.Range(0, 2000), trials: 100, seed: 1, (_, random) => random.Chance(0.3));

        // Clopper–Pearson errs on the safe side of 95%.
        Assert.InRange(series.Points.Count(point => point.Y.Low <= 0.3 && point.Y.High >= 0.3), 1880, 1970);
    }

    [Fact]
    public void Dividing_by_a_power_lowers_the_exponent()
    {
        var cubes = Series.Of([2, 4, 8, 16], n => n * n * n);

        Assert.Equal(1, cubes.DividedBy(n => n * n).Exponent().Value, 9);
    }

    private static double[] Samples(int[] values, int trials) =>
        [.. Sweep.Over(values, trials, seed: 9, (_, random) => random.NextDouble()).Points.SelectMany(p => p.Samples)];
}
