using CsCheck;
using GraphStreams.Exact;
using GraphStreams.Spanners;
using GraphStreams.Tests.Support;

namespace GraphStreams.Tests.Spanners;

public class BaswanaSenSpannerTests
{
    // From no edges to all of them, with weights that always tie, often tie (at zero too) or hardly ever do.
    private static readonly Gen<(Graph Graph, int K, long Seed)> Inputs =
        Gen.Select(Gen.Int[0, 70], Gen.Int[1, 6], Gen.Int[0, 2], Gen.Long, (n, k, kind, seed) =>
        {
            var random = new SeededRandom(seed);
            int[] weightCounts = [1, 3, 1000];
            var graph = Generate.Random(n, (int)(Math.Pow(random.NextDouble(), 3) * (n * (n - 1) / 2)), random);
            return (graph.WithWeights(_ => random.Next(weightCounts[kind])).Shuffled(random), k, seed);
        });

    [Fact]
    public void Dense_path_keeps_the_same_edges_in_the_same_order() => Inputs.ForAll(
        input => Assert.Equal(
            BaswanaSenSpanner.Build(input.Graph, input.K, input.Seed, new Meter()),
            DenseClustering.Spanner(input.Graph, ClusterSampling.For(input.Graph.VertexCount, input.K, input.Seed))),
        iterations: 1000);

    [Fact]
    public void Dense_path_refuses_a_negative_weight() => Assert.Throws<ArgumentException>(
        () => BaswanaSenSpanner.Build(Generate.Complete(20).WithWeights(edge => 17 - edge.U), k: 2, seed: 1));

    [Fact]
    public void Unweighted_spanner_keeps_its_stretch_in_hops() => Inputs.ForAll(
        input =>
        {
            var kept = BaswanaSenSpanner.BuildUnweighted(input.Graph, input.K, input.Seed);
            Assert.Equal(input.Graph.Where(edge => kept.HasEdge(edge.U, edge.V)), kept);
            Assert.InRange(Stretch.Of(input.Graph.Unweighted(), kept.Unweighted()), 1, (2 * input.K) - 1);
        },
        iterations: 1000);

    [Fact]
    public void Unweighted_spanner_does_not_depend_on_how_links_are_stored()
    {
        // Isolated vertices make the table too large for bits. Sampling none of them leaves the clusters as they were.
        var graph = Generate.Random(60, 600, new SeededRandom(1));
        Assert.Equal(TwoPhases(graph), TwoPhases(new Graph(20_000, graph)));

        static Graph TwoPhases(Graph graph)
        {
            var clustering = new UnweightedClustering(graph);
            clustering.RunPhase(centre => centre < 6);
            clustering.RunPhase(_ => false);
            return clustering.Spanner();
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Unweighted_spanner_is_within_its_size_bound_on_average(int k)
    {
        var graph = Generate.Random(300, 20_000, new SeededRandom(1));
        double mean = Enumerable.Range(0, 20).Average(
            seed => BaswanaSenSpanner.BuildUnweighted(graph, k, seed).EdgeCount);
        Assert.InRange(mean, 299, k * Math.Pow(300, 1 + (1.0 / k)));
    }
}
