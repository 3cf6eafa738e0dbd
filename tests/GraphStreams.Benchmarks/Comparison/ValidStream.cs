using System.Collections;

namespace GraphStreams.Benchmarks.Comparison;

/// <summary>
/// Random updates, every tenth a deletion, in which no edge is inserted while present or deleted while absent.
/// </summary>
internal sealed class ValidStream(Row row, long seed) : IEnumerable<EdgeUpdate>
{
    // Each gets one edge, which is then deleted. That edge is in every spanning forest, so a forest kept eagerly
    // cannot answer the query; and a program that ignored deletions would count too few components.
    private const int CutOffVertices = 16;

    public IEnumerator<EdgeUpdate> GetEnumerator()
    {
        var random = new SeededRandom(seed);
        int[] labels = [.. Enumerable.Range(0, row.Vertices)];
        random.Shuffle<int>(labels);
        int active = row.Vertices - CutOffVertices;
        foreach (int vertex in labels[active..])
        {
            yield return EdgeUpdate.Insert(new(labels[0], vertex));
            yield return EdgeUpdate.Delete(new(labels[0], vertex));
        }

        var present = new PairSet(row);
        var live = new List<(int U, int V)>(row.Records);
        for (int count = 2 * CutOffVertices; count < row.Records; count++)
        {
            if (count % 10 == 9)
            {
                int position = random.Next(live.Count);
                var (first, second) = live[position];
                live[position] = live[^1];
                live.RemoveAt(live.Count - 1);
                present.Remove(first, second);
                yield return EdgeUpdate.Delete(new(first, second));
                continue;
            }

            int u, v;
            do
            {
                u = labels[row.HasHubs ? Hub(active, random) : random.Next(active)];
                v = labels[random.Next(active)];
            }
            while (u == v || !present.Add(u, v));
            live.Add((u, v));
            yield return EdgeUpdate.Insert(new(u, v));
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // A Pareto law: the rank is r or more with probability 1/√(r + 1).
    private static int Hub(int limit, SeededRandom random)
    {
        while (true)
        {
            double uniform = 1 - random.NextDouble(), rank = (1 / (uniform * uniform)) - 1;
            if (rank < limit)
            {
                return (int)rank;
            }
        }
    }

    // A dense stream has too many edges for a hash set, and a sparse one too many pairs for a bit each.
    private sealed class PairSet(Row row)
    {
        private readonly BitArray? _bits = row.IsDense ? new(checked(row.Vertices * row.Vertices)) : null;
        private readonly HashSet<long> _keys = [];

        public bool Add(int u, int v)
        {
            long key = Key(u, v);
            if (_bits is null)
            {
                return _keys.Add(key);
            }

            bool wasAbsent = !_bits[(int)key];
            _bits[(int)key] = true;
            return wasAbsent;
        }

        public void Remove(int u, int v)
        {
            _bits?.Set((int)Key(u, v), false);
            _keys.Remove(Key(u, v));
        }

        private long Key(int u, int v) => ((long)Math.Min(u, v) * row.Vertices) + Math.Max(u, v);
    }
}
