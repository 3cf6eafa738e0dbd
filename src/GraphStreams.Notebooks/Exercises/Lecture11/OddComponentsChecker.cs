using GraphStreams.Exact;
using GraphStreams.Experiments;

namespace GraphStreams.Notebooks;

internal sealed class OddComponentsChecker : GraphChecker<Func<int, int, int>>
{
    public override string Id => "11-odd-components";

    protected override string Moral =>
        "Two counts say how much of a graph is bipartite, not only whether all of it is.";

    protected override IEnumerable<GraphInput> Inputs(SeededRandom random) =>
        SmallThenLarger(random, mostVertices: 10, count: 60).Chunk(3)
            .SelectMany(pieces => pieces.Append(pieces.Aggregate((all, piece) => all.Plus(piece))))
            .Concat(Enumerable.Range(0, 12).Select(_ => ManyPieces(random)))
            .Select(graph => new GraphInput(graph));

    protected override string Describe(GraphInput input) => $"{base.Describe(input)}; so components = "
        + $"{Components.Of(input.Graph).Count}, coverComponents = {DoubleCover.ComponentsOf(input.Graph).Count}";

    protected override Mistake? Judge(Func<int, int, int> answer, GraphInput input)
    {
        var graph = input.Graph;
        var parts = Components.Of(graph);
        int expected = Enumerable.Range(0, parts.Count)
            .Count(part => TwoColouring.Of(graph.WithEdges(graph.Where(edge => parts[edge.U] == part))) is null);
        int actual = answer(parts.Count, DoubleCover.ComponentsOf(graph).Count);
        return actual == expected ? null : new Mistake(expected, actual, actual == parts.Count - expected
            ? "That counts the bipartite components."
            : "How many components of the cover does each kind of component give? Write two equations.");
    }

    // The answer sees only two counts, and small graphs give so few pairs of them that a table would pass.
    private static Graph ManyPieces(SeededRandom random) => Enumerable.Repeat(Generate.Complete(3), random.Next(1, 20))
        .Concat(Enumerable.Repeat(Generate.Path(2), random.Next(1, 20)))
        .Aggregate((all, piece) => all.Plus(piece));
}
