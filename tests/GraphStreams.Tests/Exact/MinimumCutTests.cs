using CsCheck;
using GraphStreams.Exact;
using GraphStreams.Tests.Support;

namespace GraphStreams.Tests.Exact;

public class MinimumCutTests
{
    [Fact]
    public void Cut_is_the_lightest_with_whole_weights() =>
        AnyGraph.Weighted(leastVertices: 2).ForAll(graph => AssertLightest(graph, tolerance: 0), iterations: 1000);

    [Fact]
    public void Cut_is_the_lightest_when_sums_of_tenths_nearly_tie() =>
        AnyGraph.Weighted(Gen.Int[1, 3].Select(tenths => tenths / 10.0), leastVertices: 2)
            .ForAll(graph => AssertLightest(graph, tolerance: 1e-12), iterations: 1000);

    // In a uniformly random graph the answer is nearly always one vertex, which would test no merging.
    [Fact]
    public void Cut_is_the_lightest_between_communities() => Gen.Select(Gen.Int[2, 4], Gen.Long).ForAll(input =>
    {
        var random = new SeededRandom(input.Item2);
        var graph = Generate.PlantedPartition(12, input.Item1, 1, 0.15, random).WithWeights(_ => random.Next(1, 5));
        AssertLightest(graph.Relabelled(random), tolerance: 0);
    });

    [Fact]
    public void Cut_is_the_lightest_in_every_graph_of_six_vertices() =>
        Assert.All(Generate.AllGraphs(6), graph => AssertLightest(graph, tolerance: 0));

    [Fact]
    public void Flows_find_the_weight_of_the_lightest_cut() => AnyGraph.Weighted(leastVertices: 2).ForAll(
        graph => Assert.Equal(BruteForce.LightestCut(graph), SparseCutWeight.Of(graph, double.PositiveInfinity)),
        iterations: 1000);

    // Rings merge slowly, so the flows are called on, both when one vertex is the answer and when it is not.
    [Fact]
    public void Stopping_early_keeps_the_same_side() => Gen.Select(Gen.Int[1, 6], Gen.Bool, Gen.Long).ForAll(input =>
    {
        var (bridges, inTenths, seed) = input;
        var random = new SeededRandom(seed);
        var ring = new Graph(90, Enumerable.Range(0, 180).Select(i => new Edge(i / 2, ((i / 2) + 1 + (i % 2)) % 90)));
        var links = Enumerable.Range(0, bridges).Select(_ => new Edge(random.Next(90), random.Next(90, 180)));
        var graph = new Graph(180, ring.Plus(ring).Concat(links)).WithWeights(_ => inTenths ? 0.1 : 1);
        graph = graph.Relabelled(random);
        Assert.Equal(MinimumCut.Of(graph, mayStopEarly: false), MinimumCut.Of(graph));
    }, iterations: 40);

    [Fact]
    public void Dumbbell_is_cut_at_its_bridges()
    {
        var cut = MinimumCut.Of(Generate.Dumbbell(201, bridges: 98));
        Assert.Equal(new Cut(98, [.. Enumerable.Range(0, 100)]), cut);
    }

    [Fact]
    public void Symmetric_graphs_are_as_connected_as_their_degree()
    {
        Assert.Equal(299, MinimumCut.Of(Generate.Complete(300)).Weight);
        Assert.Equal(7, MinimumCut.Of(Generate.Hypercube(7)).Weight);
        Assert.Equal(3, MinimumCut.Of(Examples.Petersen).Weight);
    }

    [Fact]
    public void Disconnected_graph_is_cut_around_its_smallest_component() => Assert.Equal(
        "weight 0 around {3 4}", MinimumCut.Of(Generate.Cycle(3).Plus(Generate.Path(2))).ToString());

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Fewer_than_two_vertices_give_an_empty_cut(int n) =>
        Assert.Equal(new Cut(0, []), MinimumCut.Of(new Graph(n, [])));

    [Fact]
    public void Negative_weight_is_refused() =>
        Assert.Throws<ArgumentException>(() => MinimumCut.Of(Graph.Of((0, 1, -1))));

    private static void AssertLightest(Graph graph, double tolerance)
    {
        var cut = MinimumCut.Of(graph);
        Assert.Equal(BruteForce.LightestCut(graph), cut.Weight, tolerance);
        Assert.Equal(BruteForce.CutWeight(graph, cut.Side.Sum(vertex => 1 << vertex)), cut.Weight);
        Assert.InRange(cut.Side.Count, 1, graph.VertexCount / 2);
    }
}
