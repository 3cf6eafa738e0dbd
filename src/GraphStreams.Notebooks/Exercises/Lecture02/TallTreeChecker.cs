namespace GraphStreams.Notebooks;

internal sealed class TallTreeChecker : Checker<Func<int, IEnumerable<Edge>>, int>
{
    public override string Id => "02-tall-tree";

    protected override string Moral => "Union by size alone cannot beat log₂ n. Path halving is what does.";

    protected override IEnumerable<int> Inputs(SeededRandom random) =>
        [.. Enumerable.Range(1, 9), random.Next(10, 15)];

    protected override string Describe(int input) => $"h = {input}";

    protected override Mistake? Judge(Func<int, IEnumerable<Edge>> answer, int input)
    {
        int n = 1 << input;
        var stream = answer(input).ToList();
        if (stream.Exists(edge => edge.V >= n))
        {
            return new Mistake($"edges among the vertices 0 to {n - 1}", stream, "There are only 2^h vertices.");
        }

        var (height, trees) = UniteBySize(n, stream);
        return height == input ? null : new Mistake($"height {input}", $"height {height}, after {Html.Plain(stream)}",
            trees > 1 ? "Some vertices are still apart. A tree of height h needs all 2^h of them."
            : "A small tree goes under a large one and adds no height. Which merges make the tallest tree taller?");
    }

    // The library's union–find halves its paths, and the exercise is about one that does not.
    private static (int Height, int Trees) UniteBySize(int n, List<Edge> stream)
    {
        var trees = Enumerable.Range(0, n).Select(vertex => new List<int> { vertex }).ToArray();
        int[] depth = new int[n];
        foreach (var (u, v) in stream.Where(edge => trees[edge.U] != trees[edge.V]))
        {
            var (small, large) = trees[u].Count <= trees[v].Count ? (trees[u], trees[v]) : (trees[v], trees[u]);
            large.AddRange(small);
            small.ForEach(vertex => (trees[vertex], depth[vertex]) = (large, depth[vertex] + 1));
        }

        return (depth.Max(), trees.Distinct().Count());
    }
}
