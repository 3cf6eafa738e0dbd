using System.Globalization;
using System.Runtime.CompilerServices;

namespace GraphStreams.Graphs;

/// <summary>An undirected edge between two of the vertices 0 to n − 1, with a weight.</summary>
/// <remarks>
/// The smaller end is always <see cref="U"/>, so <c>new Edge(2, 1)</c> equals <c>new Edge(1, 2)</c>.
/// A loop can be written down, and every graph and algorithm ignores it.
/// </remarks>
public readonly record struct Edge
{
    /// <summary>Joins <paramref name="u"/> and <paramref name="v"/>, given in either order.</summary>
    public Edge(int u, int v, double weight = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(u);
        ArgumentOutOfRangeException.ThrowIfNegative(v);
        if (!double.IsFinite(weight))
        {
            ThrowNotFinite(weight);
        }

        U = Math.Min(u, v);
        V = Math.Max(u, v);
        Weight = weight;
    }

    private Edge((int U, int V) ends, double weight) => (U, V, Weight) = (ends.U, ends.V, weight);

    /// <summary>The smaller end.</summary>
    public int U { get; }

    /// <summary>The larger end.</summary>
    public int V { get; }

    /// <summary>A finite weight; 1 in an unweighted graph.</summary>
    public double Weight { get; }

    /// <summary>The two ends without the weight: what makes two edges "the same edge".</summary>
    public (int U, int V) Ends => (U, V);

    /// <summary>Whether both ends are the same vertex.</summary>
    public bool IsLoop => U == V;

    /// <summary>The end that is not <paramref name="end"/>.</summary>
    public int Other(int end) => end == U ? V
        : end == V ? U
        : throw new ArgumentOutOfRangeException(nameof(end), $"Vertex {end} is not an end of {this}.");

    /// <summary>Allows <c>var (u, v) = edge;</c>.</summary>
    public void Deconstruct(out int u, out int v) => (u, v) = (U, V);

    /// <summary>The edge as <c>1–2</c>, followed by its weight unless that is 1.</summary>
    public override string ToString() =>
        Weight == 1 ? $"{U}–{V}" : string.Create(CultureInfo.InvariantCulture, $"{U}–{V} ({Weight})");

    /// <summary>The constructor without its checks, for a loop that has made them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Edge Trusted(int u, int v, double weight)
    {
        // In a loop, Math.Min compiles to a branch, which ends in random order mispredict half the time.
        int swap = (v - u) & ((v - u) >> 31);
        return new((u + swap, v - swap), weight);
    }

    /// <summary>Refuses an edge that does not fit a graph of <paramref name="vertexCount"/> vertices.</summary>
    internal void ThrowIfOutside(int vertexCount)
    {
        if (V >= vertexCount)
        {
            ThrowOutside(this, vertexCount);
        }
    }

    /// <summary>Refuses a negative weight, which has no meaning as a length or a capacity.</summary>
    internal void ThrowIfNegative()
    {
        if (Weight < 0)
        {
            throw new ArgumentException($"Edge {this} has a negative weight; distances and cuts need weights ≥ 0.");
        }
    }

    // Throwing from separate methods keeps the callers small enough to inline.
    private static void ThrowNotFinite(double weight) =>
        throw new ArgumentOutOfRangeException(nameof(weight), weight, "A weight must be a finite number.");

    private static void ThrowOutside(Edge edge, int vertexCount) =>
        throw new ArgumentOutOfRangeException(
            nameof(edge), $"Edge {edge} does not fit a graph of {vertexCount} vertices, numbered from 0.");
}
