using System.Runtime.CompilerServices;

namespace GraphStreams.Sketches;

/// <summary>
/// Turns an edge into what it adds to a bucket, and a bucket that holds one edge back into that edge.
/// </summary>
/// <remarks>
/// Edge u–v has the index u·2^b + v, and the code index·2^s + 1. So the low s bits of a bucket's sum hold Σ count,
/// and the rest Σ count·index: the two sums of one-sparse recovery, in one word. Sketch files depend on every bit of
/// this.
/// </remarks>
internal readonly struct EdgeCode
{
    // Multiplying by an even count pushes the index's top bits out of the word. Beyond these they are searched for.
    private const int SpareBits = 4;

    private readonly int _vertexBits;
    private readonly int _countBits;
    private readonly ulong _key;

    public EdgeCode(SketchShape shape, long seed)
    {
        _vertexBits = shape.VertexBits;
        _countBits = Math.Min(32, 64 - (2 * _vertexBits) - SpareBits);
        _key = (ulong)SeededRandom.Derive(seed, 0);
    }

    public ulong IndexOf(int u, int v) => ((ulong)u << _vertexBits) | (uint)v;

    public Bucket Encode(ulong index) =>
        new((index << _countBits) + 1, SeededRandom.Mix(SeededRandom.Mix(index) ^ _key));

    /// <summary>Recognises a bucket that holds some copies of one edge and nothing else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryDecode(Bucket bucket, out int u, out int v, out long count)
    {
        (u, v) = (0, 0);
        count = (long)(bucket.Sum << (64 - _countBits)) >> (64 - _countBits);
        ulong product = (bucket.Sum - (ulong)count) >> _countBits;
        int twos = (int)long.TrailingZeroCount(count), knownBits = 64 - _countBits - twos;
        if (count == 0 || (int)ulong.TrailingZeroCount(product) < twos)
        {
            return false;
        }

        ulong step = 1UL << knownBits, quotient = (product >> twos) * Inverse((ulong)(count >> twos));
        for (ulong index = quotient & (step - 1); index < 1UL << (2 * _vertexBits); index += step)
        {
            (u, v) = ((int)(index >> _vertexBits), (int)index & ((1 << _vertexBits) - 1));
            if (u < v && Encode(index) * count == bucket)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The inverse of an odd number modulo 2⁶⁴. Each of Newton's steps doubles the bits that are right.
    /// </summary>
    private static ulong Inverse(ulong odd)
    {
        ulong inverse = odd;
        while (odd * inverse != 1)
        {
            inverse *= 2 - (odd * inverse);
        }

        return inverse;
    }
}
