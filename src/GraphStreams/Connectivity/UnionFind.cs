namespace GraphStreams.Connectivity;

/// <summary>Sets of vertices that can be merged. Each set is a tree of pointers, named by its root.</summary>
/// <remarks>Union by size and path halving: O(α(n)) amortised time an operation, 2n words. Lecture 2.</remarks>
public sealed partial class UnionFind
{
    private int[] _parent = [];
    private int[] _size = [];

    /// <summary>Starts with each of <paramref name="vertexCount"/> vertices in a set of its own.</summary>
    public UnionFind(int vertexCount) => Grow(vertexCount);

    /// <summary>The number of vertices.</summary>
    public int VertexCount { get; private set; }

    /// <summary>The number of sets.</summary>
    public int SetCount { get; private set; }

    /// <summary>The memory held: a parent and a size for each vertex.</summary>
    public long SpaceInWords => _parent.Length + (long)_size.Length;

    /// <summary>Each vertex's pointer, for looking inside. A root points to itself.</summary>
    public IReadOnlyList<int> Parents => new ArraySegment<int>(_parent, 0, VertexCount).AsReadOnly();

    /// <summary>The root of the set that holds <paramref name="vertex"/>.</summary>
    public int Find(int vertex)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)vertex, (uint)VertexCount, nameof(vertex));
        while (_parent[vertex] != vertex)
        {
            // Pointing at the grandparent halves the path for the next search.
            _parent[vertex] = _parent[_parent[vertex]];
            vertex = _parent[vertex];
        }

        return vertex;
    }

    /// <summary>Merges the sets of two vertices. False if they were already one.</summary>
    public bool TryUnion(int u, int v)
    {
        int a = Find(u), b = Find(v);
        if (a == b)
        {
            return false;
        }

        // The smaller tree goes under the larger, so depth grows only when a set doubles.
        var (small, large) = _size[a] <= _size[b] ? (a, b) : (b, a);
        _parent[small] = large;
        _size[large] += _size[small];
        SetCount--;
        return true;
    }

    /// <summary>Adds vertices, each in a set of its own, until there are <paramref name="vertexCount"/>.</summary>
    internal void Grow(int vertexCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(vertexCount);
        if (vertexCount > _parent.Length)
        {
            int capacity = (int)Math.Max(vertexCount, Math.Min(2L * _parent.Length, Array.MaxLength));
            Array.Resize(ref _parent, capacity);
            Array.Resize(ref _size, capacity);
        }

        for (; VertexCount < vertexCount; VertexCount++, SetCount++)
        {
            (_parent[VertexCount], _size[VertexCount]) = (VertexCount, 1);
        }
    }
}
