using GraphStreams.Exact;

namespace GraphStreams.Notebooks;

internal sealed class ImpostorChecker : Checker<Func<int, IEnumerable<Edge>>, int>
{
    public override string Id => "14-impostor";

    protected override string Moral => "Right degrees do not make a sparsifier, so a search must try larger sets too.";

    protected override IEnumerable<int> Inputs(SeededRandom random) =>
        [.. Enumerable.Range(8, 8), random.Next(16, 21)];

    protected override string Describe(int input) => $"n = {input}";

    protected override Mistake? Judge(Func<int, IEnumerable<Edge>> answer, int input)
    {
        var graph = new Graph(input, answer(input).Where(edge => edge.Weight != 0));
        foreach (int vertex in Enumerable.Range(0, input))
        {
            double degree = Cuts.WeightOf(graph, [vertex]);
            if (Math.Abs(degree - (input - 1)) > 1e-9)
            {
                return new Mistake(
                    $"weight {input - 1} at vertex {vertex}", degree, "With fewer edges, each must be heavier.");
            }
        }

        if (Components.Of(graph).Count is > 1 and var count)
        {
            return new Mistake("one component", count, "The graph must be connected.");
        }

        double error = CutError.Exhaustive(Generate.Complete(input), graph);
        return error > 0.5 ? null : new Mistake(
            "a cut error above 0.5", error,
            "That is too good a sparsifier. Which graphs can be halved by cutting very few edges?");
    }
}
