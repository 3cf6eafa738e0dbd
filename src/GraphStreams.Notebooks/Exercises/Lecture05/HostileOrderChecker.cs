using GraphStreams.Spanners;

namespace GraphStreams.Notebooks;

internal sealed class HostileOrderChecker : Checker<Func<int, IEnumerable<Edge>>, int>
{
    public override string Id => "05-hostile-order";

    protected override string Moral =>
        "A star would have done, so greedy can be about n/4 times the smallest 2-spanner.";

    protected override IEnumerable<int> Inputs(SeededRandom random) =>
        Enumerable.Range(2, 15).Concat(Enumerable.Range(0, 4).Select(_ => random.Next(17, 60)).Order())
            .Select(half => 2 * half);

    protected override string Describe(int input) => $"n = {input}";

    protected override Mistake? Judge(Func<int, IEnumerable<Edge>> answer, int input)
    {
        int n = input;
        var complete = Generate.Complete(n);
        var order = answer(n).Take(complete.EdgeCount + 1).ToList();
        if (order.Count != complete.EdgeCount || !order.ToHashSet().SetEquals(complete))
        {
            return new Mistake(
                $"each of the {complete.EdgeCount} edges once", order,
                "The stream must be the whole complete graph: after the edges that matter, send all the others.");
        }

        var spanner = GreedySpanner.WithStretch(n, 2);
        spanner.InsertAll(order);
        return spanner.EdgeCount >= n * n / 4 ? null : new Mistake(
            $"at least {n * n / 4} edges kept", $"{spanner.EdgeCount} edges kept",
            spanner.EdgeCount == n - 1
                ? "Your order builds a star, which gives every later edge a detour of two hops. Put triangles off."
                : "Only an edge that closes a triangle goes. Which large graph has no triangle? Send it first.");
    }
}
