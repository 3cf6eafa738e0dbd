namespace GraphStreams.Notebooks;

/// <summary>An input is a number of vertices: every pair of them is tried under many seeds.</summary>
internal sealed class LevelChecker : Checker<Func<int, int, long, int>, (int N, int FirstSeed)>
{
    private const int Seeds = 400;

    public override string Id => "13-level";

    protected override string Moral => "A hash is a coin that falls the same way whenever the edge comes back.";

    protected override IEnumerable<(int N, int FirstSeed)> Inputs(SeededRandom random) =>
        ((int[])[2, 3, 4, 5, 8, 16, 40]).Select(n => (n, n == 2 ? 0 : random.Next(1_000_000)));

    protected override string Describe((int N, int FirstSeed) input) =>
        $"every edge on {input.N} vertices, with seeds {input.FirstSeed} to {input.FirstSeed + Seeds - 1}";

    protected override Mistake? Judge(Func<int, int, long, int> answer, (int N, int FirstSeed) input)
    {
        int[] Levels(int u, int v) => [.. Enumerable.Range(input.FirstSeed, Seeds).Select(seed => answer(u, v, seed))];
        Dictionary<string, Edge> seen = [];
        List<int> all = [];
        foreach (var edge in Generate.Complete(input.N))
        {
            int[] levels = Levels(edge.U, edge.V);
            string? hint = !levels.SequenceEqual(Levels(edge.U, edge.V))
                    ? "The same question got two answers, so a deletion could miss its insertion. Toss no fresh coin."
                : !levels.SequenceEqual(Levels(edge.V, edge.U)) ? "The edge u–v is the edge v–u. Put the ends in order."
                : levels.Distinct().Count() == 1 ? "The level must depend on the seed."
                : !seen.TryAdd(string.Join(' ', levels), edge)
                    ? $"Edges {seen[string.Join(' ', levels)]} and {edge} share a level under every seed, so they are "
                    + "not sampled independently. Give each pair a key of its own."
                : null;
            if (hint is not null)
            {
                return new Mistake("one level for each edge and seed", levels.Take(8).ToList(), hint);
            }

            all.AddRange(levels);
        }

        for (int level = 0; level <= 6; level++)
        {
            // Six standard deviations, which no fair hash will reach.
            double rate = Math.ScaleB(1, -level), share = (double)all.Count(one => one >= level) / all.Count;
            if (Math.Abs(share - rate) > 6 * Math.Sqrt(rate * (1 - rate) / all.Count))
            {
                return new Mistake(
                    $"a share of {Html.Number(rate)} at level {level} or deeper", share,
                    "Level 0 has every edge, and each level keeps half of the one before.");
            }
        }

        return null;
    }
}
