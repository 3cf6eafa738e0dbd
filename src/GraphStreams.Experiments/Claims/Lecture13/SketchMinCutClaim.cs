using GraphStreams.Exact;
using GraphStreams.Sketches;

namespace GraphStreams.Experiments;

/// <summary>The subject passes one update to the sketch, and may toss coins.</summary>
internal sealed class SketchMinCutClaim : ControlledClaim<Action<MinimumCutSketch, EdgeUpdate, SeededRandom>>
{
    public override string Id => "sketch-min-cut";

    public override int Lecture => 13;

    public override string Statement =>
        "Under deletions, the sketch gives the minimum cut within 1 ± ε with high probability, on graphs where it must "
        + "answer from a sampled level (Practical constant).";

    public override string Control => "Choose a level by fresh coins for each update, not by a hash of the edge.";

    protected override Action<MinimumCutSketch, EdgeUpdate, SeededRandom> Genuine =>
        (sketch, update, _) => sketch.Update(update);

    protected override Action<MinimumCutSketch, EdgeUpdate, SeededRandom> Broken => (sketch, update, coins) =>
        sketch.Samples.Add(update.Edge, update.IsDeletion, (int)ulong.LeadingZeroCount(coins.NextUInt64()));

    protected override IEnumerable<Finding> Measure(
        Action<MinimumCutSketch, EdgeUpdate, SeededRandom> subject, TrialPlan plan)
    {
        var (n, epsilon) = plan.Pick((84, 0.7), (180, 0.5));
        var trials = plan.Repeat(plan.Pick(24, 60), random =>
        {
            var graph = Generate.Random(n, (n * (n - 1) / 2) - n, random);
            var sketch = new MinimumCutSketch(n, epsilon, random.NextSeed(), failureProbability: 0.1);
            foreach (var update in graph.WithChurn(n, random))
            {
                subject(sketch, update, random);
            }

            var cut = Answer(sketch);
            double lambda = MinimumCut.Of(graph).Weight;
            var instance = new Instance($"dense random, level {(object?)cut?.Level ?? "none"}", graph);
            return (
                Missed: instance.ObserveFault(
                    cut is null || Math.Abs(cut.Weight - lambda) > epsilon * lambda, cut?.Certificates[^1].EdgeCount),
                Unsampled: instance.ObserveFault(cut is { Level: 0 }));
        });

        yield return Rule.Probability(
            FormattableString.Invariant($"no answer, or an error above ε = {epsilon}"),
            trials.Select(trial => trial.Missed), Relation.AtMost, 0.5);
        yield return Rule.Never("answer from level 0", trials.Select(trial => trial.Unsampled));
    }

    private static SampledCut? Answer(MinimumCutSketch sketch)
    {
        try
        {
            return sketch.Query();
        }
        catch (AbsentEdgeException)
        {
            // The stream is valid, so a deletion has reached a sample that its insertion did not.
            return null;
        }
    }
}
