using GraphStreams.Exact;

namespace GraphStreams.Notebooks;

internal sealed class FoolTheForestChecker : Checker<Func<int, IEnumerable<EdgeUpdate>>, int>
{
    private const int MostUpdates = 10_000;

    public override string Id => "10-fool-the-forest";

    protected override string Moral => "A summary that chooses edges can lose them all. A linear one chooses none.";

    protected override IEnumerable<int> Inputs(SeededRandom random) =>
        [.. Enumerable.Range(4, 13), .. Enumerable.Range(0, 4).Select(_ => random.Next(17, 50)).Order()];

    protected override string Describe(int input) => $"n = {input}";

    protected override Mistake? Judge(Func<int, IEnumerable<EdgeUpdate>> answer, int input)
    {
        HashSet<Edge> present = [], forest = [];
        foreach (var (index, update) in answer(input).Index())
        {
            var edge = new Edge(update.Edge.U, update.Edge.V);
            if (index == MostUpdates)
            {
                return new Mistake($"at most {MostUpdates} updates", "more", "A few updates for each pair are enough.");
            }

            if (edge.IsLoop || edge.V >= input || !(update.IsDeletion ? present.Remove(edge) : present.Add(edge)))
            {
                return new Mistake(
                    "a valid update", update,
                    "Insert only absent edges and delete only present ones, between two of the vertices 0 to n − 1.");
            }

            var trees = Components.Of(new Graph(input, forest));
            _ = update.IsDeletion ? forest.Remove(edge) : trees[edge.U] != trees[edge.V] && forest.Add(edge);
        }

        var parts = Components.Of(new Graph(input, present));
        return forest.Count > 0
            ? new Mistake(
                "an empty forest", $"it holds {string.Join(", ", forest)}",
                "An edge that is to stay must arrive while the forest has no use for it. Delete afterwards.")
            : parts.Count > 1
            ? new Mistake(
                "a connected graph", $"the components {parts}",
                "The forest is empty, but the graph fell apart. Deleting a star strands its centre: try another tree.")
            : null;
    }
}
