namespace GraphStreams.Experiments;

/// <summary>Runs independent trials on every core, with results that do not depend on how many there are.</summary>
internal static class Trials
{
    private static readonly AsyncLocal<bool> InsideTrial = new();

    /// <summary>Starts a progress display for so many trials. A notebook sets this; elsewhere it is null.</summary>
    public static Func<int, ITrialProgress>? StartProgress { get; set; }

    public static T[] Run<T>(int count, Func<int, T> trial)
    {
        var results = new T[count];
        using var progress = InsideTrial.Value ? null : StartProgress?.Invoke(count);
        Parallelism.For(count, job =>
        {
            // Last first: sizes usually grow, and a large trial left to the end would idle the other cores.
            InsideTrial.Value = true;
            results[count - 1 - job] = trial(count - 1 - job);
            progress?.Advance();
        });
        return results;
    }
}
