using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GraphStreams.Sketches.Vectors;

/// <summary>
/// <see cref="EdgeCode.Encode"/> and <see cref="LevelHash.Hash"/> for eight edges at once. Only AVX-512 multiplies
/// 64-bit lanes, so there is no narrower form.
/// </summary>
internal static class VectorEdgeHash
{
    public const int Lanes = 8;

    /// <summary>Fills the first eight places of the spans from those of <paramref name="others"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Hash(
        in EdgeCode code, ulong edgeKey, int vertex, ReadOnlySpan<int> others, Span<Bucket> changes, Span<ulong> hashes)
    {
        var marked = Vector512.WidenLower(Vector256.Create(others).ToVector512());
        var (own, deleted) = (Vector512.Create<long>(vertex), marked >> 63);
        var other = marked ^ deleted;
        var index = ((Vector512.Min(own, other) << code.VertexBits) | Vector512.Max(own, other)).AsUInt64();
        var mixed = Mix(index);
        Mix(mixed ^ Vector512.Create(edgeKey)).CopyTo(hashes);

        var negated = (deleted ^ Vector512.LessThan(other, own)).AsUInt64();
        var sums = (((index << code.CountBits) + Vector512<ulong>.One) ^ negated) - negated;
        var fingerprints = (Mix(mixed ^ Vector512.Create(code.Key)) ^ negated) - negated;

        var words = MemoryMarshal.Cast<Bucket, ulong>(changes);
        Interleave(sums, fingerprints, Vector512.Create(0UL, 0, 1, 1, 2, 2, 3, 3)).CopyTo(words);
        Interleave(sums, fingerprints, Vector512.Create(4UL, 4, 5, 5, 6, 6, 7, 7)).CopyTo(words[Lanes..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Interleave(Vector512<ulong> even, Vector512<ulong> odd, Vector512<ulong> lanes) =>
        Vector512.ConditionalSelect(
            Vector512.Create(~0UL, 0, ~0UL, 0, ~0UL, 0, ~0UL, 0),
            Vector512.ShuffleNative(even, lanes),
            Vector512.ShuffleNative(odd, lanes));

    /// <summary><see cref="SeededRandom.Mix"/> in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Mix(Vector512<ulong> value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
