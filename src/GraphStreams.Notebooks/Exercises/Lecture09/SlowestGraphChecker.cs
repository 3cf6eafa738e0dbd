using GraphStreams.Connectivity;
using GraphStreams.Exact;

namespace GraphStreams.Notebooks;

internal sealed class SlowestGraphChecker : Checker<Func<int, IEnumerable<Edge>>, int>
{
    public override string Id => "09-slowest-graph";

    protected override string Moral => "When groups only ever pair off, all log₂ n rounds are needed.";

    protected override IEnumerable<int> Inputs(SeededRandom random) =>
        [.. Enumerable.Range(1, 8), random.Next(9, 13)];

    protected override string Describe(int input) => $"k = {input}, so n = {1 << input}";

    protected override Mistake? Judge(Func<int, IEnumerable<Edge>> answer, int input)
    {
        int n = 1 << input;
        Edge[] edges = [.. answer(input)];
        if (edges.Any(edge => edge.V >= n))
        {
            return new Mistake($"vertices below {n}", edges.Max(edge => edge.V), "The vertices are 0 to 2^k − 1.");
        }

        var graph = new Graph(n, edges);
        var rounds = Boruvka.Rounds(graph);
        if (rounds.Count == input)
        {
            return null;
        }

        int hasty = rounds.Index().FirstOrDefault(round => round.Item.Count > n >> (round.Index + 1)).Index;
        return new Mistake($"{input} rounds", rounds.Count, Components.Of(graph).Count > 1
            ? "The graph is not connected, and a smaller component finishes sooner."
            : $"Round {hasty + 1} joined more than two groups into one. Make the groups pick each other, in pairs.");
    }
}
