using System.Runtime.CompilerServices;

namespace GraphStreams.Connectivity;

public sealed partial class UnionFind
{
    /// <summary>Merges the ends of every edge in a block, with more vertices wherever an edge needs them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void UnionAll(ReadOnlySpan<EdgeUpdate> insertions)
    {
        const int Batch = 256;
        Span<int> apart = stackalloc int[Batch];
        for (int start = 0; start < insertions.Length; start += Batch)
        {
            var batch = insertions.Slice(start, Math.Min(Batch, insertions.Length - start));
            foreach (ref readonly var insertion in batch)
            {
                if (insertion.Edge.V >= VertexCount)
                {
                    Grow(insertion.Edge.V + 1);
                }
            }

            // Most edges have ends with one parent. Sifting those out without a branch lets cache misses overlap.
            int[] parent = _parent;
            int count = 0;
            for (int index = 0; index < batch.Length; index++)
            {
                apart[count] = index;
                count += parent[batch[index].Edge.U] != parent[batch[index].Edge.V] ? 1 : 0;
            }

            foreach (int index in apart[..count])
            {
                TryUnion(batch[index].Edge.U, batch[index].Edge.V);
            }
        }
    }
}
