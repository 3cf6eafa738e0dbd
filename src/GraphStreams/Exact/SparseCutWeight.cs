namespace GraphStreams.Exact;

/// <summary>The weight of the lightest cut of a sparse graph with whole weights, by many small flows.</summary>
/// <remarks>
/// The vertices join a sink one at a time, each after sending it all the flow that it can. Some vertex is the first to
/// lie across the lightest cut, so the least of the flows is the answer. In a shuffled order the sink is soon near
/// every vertex, and the searches are short. The order affects only the time. O(n + m) space.
/// </remarks>
internal sealed class SparseCutWeight
{
    private readonly Graph _graph;
    private readonly bool[] _isSink;

    // From the smaller end to the larger. What earlier vertices sent now runs from sink to sink, and can stay.
    private readonly double[] _flows;
    private readonly int[] _queue;
    private readonly int[] _arrivedBy;
    private readonly long[] _seenIn;
    private long _search;

    private SparseCutWeight(Graph graph)
    {
        _graph = graph;
        _isSink = new bool[graph.VertexCount];
        _flows = new double[graph.EdgeCount];
        _queue = new int[graph.VertexCount];
        _arrivedBy = new int[graph.VertexCount];
        _seenIn = new long[graph.VertexCount];
    }

    /// <summary>Whether the weights are whole, and small enough that no sum of them is ever rounded.</summary>
    public static bool IsExactFor(Graph graph) =>
        graph.All(edge => double.IsInteger(edge.Weight)) && graph.TotalWeight < 1L << 51;

    /// <summary>The weight of the lightest cut, or <paramref name="limit"/> if that is less.</summary>
    public static double Of(Graph graph, double limit)
    {
        int[] order = [.. Enumerable.Range(0, graph.VertexCount)];
        new SeededRandom(0).Shuffle(order.AsSpan());
        var network = new SparseCutWeight(graph);
        network._isSink[order[0]] = true;
        foreach (int source in order.AsSpan(1))
        {
            limit = network.SendFrom(source, limit);
            network._isSink[source] = true;
        }

        return limit;
    }

    private double SendFrom(int source, double limit)
    {
        double sent = 0;
        while (sent < limit && NearestSink(source) is int sink)
        {
            double amount = limit - sent;
            for (int to = sink; to != source; to = Before(to))
            {
                amount = Math.Min(amount, Room(_arrivedBy[to], to));
            }

            for (int to = sink; to != source; to = Before(to))
            {
                _flows[_arrivedBy[to]] += Before(to) < to ? amount : -amount;
            }

            sent += amount;
        }

        return sent;
    }

    private int? NearestSink(int source)
    {
        _seenIn[source] = ++_search;
        _queue[0] = source;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            var neighbours = _graph.NeighbourSpan(_queue[head]);
            var edges = _graph.IncidentEdges(_queue[head]);
            for (int i = 0; i < edges.Length; i++)
            {
                int to = neighbours[i];
                if (_seenIn[to] != _search && Room(edges[i], to) > 0)
                {
                    (_seenIn[to], _arrivedBy[to], _queue[tail++]) = (_search, edges[i], to);
                    if (_isSink[to])
                    {
                        return to;
                    }
                }
            }
        }

        return null;
    }

    private int Before(int vertex) => _graph[_arrivedBy[vertex]].Other(vertex);

    private double Room(int edge, int to) =>
        _graph[edge].Weight - (to == _graph[edge].V ? _flows[edge] : -_flows[edge]);
}
