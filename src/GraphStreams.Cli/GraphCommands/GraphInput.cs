using System.CommandLine;
using GraphStreams.Formats;

namespace GraphStreams.Cli.GraphCommands;

/// <summary>A command's graph: streamed where the algorithm allows, and held where it must be.</summary>
internal sealed class GraphInput(ParseResult arguments, int? vertexCount = null) : IDisposable
{
    public const int BlockLength = 2048;

    // A header may claim this many vertices for nothing; more need edges to back them.
    private const int MostVerticesOnTrust = 1 << 22;
    private const int MostVerticesPerEdge = 16;

    private readonly InputFile _file = new(arguments.GetRequiredValue(GraphOptions.File));
    private readonly HashSet<string> _notes = [];
    private int? _vertexCount = vertexCount ?? arguments.GetResult(GraphOptions.Vertices)?.GetValueOrDefault<int>();
    private GraphReader? _reader;
    private bool _isReaderUsed;
    private long _edgesRead;
    private LoadedGraph? _loaded;

    /// <summary>Whether a negative weight is an error. Set it before reading.</summary>
    public bool RefusesNegativeWeights { get; set; }

    /// <summary>Whether the result's edges will be written, so that their weights matter.</summary>
    public bool KeepsResult { get; init; }

    public string FileName => _file.Name;

    public string Format => Reader.Format;

    public bool IsUpdateStream => Reader.IsUpdateStream;

    /// <summary>The vertices so far; all of them once the edges have been read.</summary>
    public IReadOnlyList<string> Names => Reader.Names;

    /// <summary>Whether any edge read so far has a weight other than 1.</summary>
    public bool SawWeights { get; private set; }

    /// <summary>Whether a repeated pair's weights add up, which <see cref="Edges"/> leaves to its caller.</summary>
    public bool SumsRepeats => arguments.GetValue(GraphOptions.Repeats) == "sum" && !IgnoresWeights;

    private bool IgnoresWeights => arguments.GetValue(ReadingOptions.Unweighted);

    private GraphReader Reader => _reader ??= Open();

    /// <summary>Lets even a pipe be read again. Call it before reading.</summary>
    public void AllowSecondPass() => _file.MayBeReadTwice = true;

    /// <summary>Holds the whole graph.</summary>
    public LoadedGraph Load()
    {
        if (_loaded is null)
        {
            var loaded = LoadedGraph.From(StartPass());
            ThrowIfHeaderOverclaims(loaded.Graph.EdgeCount + loaded.Loops);
            _loaded = IgnoresWeights ? loaded with { Graph = loaded.Graph.Unweighted() } : loaded;
            SawWeights = _loaded.Graph.IsWeighted;
        }

        return _loaded;
    }

    /// <summary>One pass over the edges, with any loops and repeats. An update stream gives its final state.</summary>
    public IEnumerable<Edge> Edges()
    {
        bool ignoresWeights = IgnoresWeights;
        foreach (var edge in _loaded is not null || Reader.IsUpdateStream ? Load().Graph : StartPass().Edges())
        {
            _edgesRead++;
            SawWeights |= edge is { Weight: not 1, IsLoop: false } && !ignoresWeights;
            yield return ignoresWeights ? new Edge(edge.U, edge.V) : edge;
        }
    }

    /// <summary>Like <see cref="Edges"/>, but faster: a block of insertions at a time.</summary>
    /// <param name="take">Gets the blocks in order, perhaps on another thread while the next is read.</param>
    public void ReadEdges(Action<ReadOnlySpan<EdgeUpdate>> take)
    {
        if (_loaded is not null || Reader.IsUpdateStream)
        {
            foreach (var edge in Edges())
            {
                take([EdgeUpdate.Insert(edge)]);
            }

            return;
        }

        bool ignoresWeights = IgnoresWeights;
        var reader = StartPass();
        BlockRelay.Run(take, block =>
        {
            int count = ReadBlock(block, forSketch: false, ignoresWeights);
            return count > 0 && block[count - 1].IsDeletion ? throw reader.UnexpectedDeletion() : count;
        });
    }

    /// <summary>Like <see cref="Edges"/>, but a weight other than 1 is an error, for the reason given.</summary>
    public IEnumerable<Edge> UnweightedEdges(string reason) => SumsRepeats
        ? throw new UsageException($"--repeats sum makes weights, but {reason}")
        : Edges().Select(edge => edge.Weight == 1 || edge.IsLoop ? edge
            : _loaded is null ? throw Reader.Error($"the weight is {edge.Weight}, but {reason}")
            : throw new UsageException($"{_file.Name} has weights, but {reason}"));

    /// <summary>One pass over the insertions and deletions. It never holds the graph.</summary>
    /// <param name="forSketch">Whether a negative weight is an error.</param>
    public IEnumerable<EdgeUpdate> Updates(bool forSketch = true)
    {
        bool ignoresWeights = IgnoresWeights;
        foreach (var update in StartPass().Updates())
        {
            _edgesRead++;
            yield return Weighed(update, forSketch, ignoresWeights);
        }
    }

    /// <summary>Like <see cref="Updates"/>, but faster: a block at a time, each valid until the next.</summary>
    public IEnumerable<ReadOnlyMemory<EdgeUpdate>> UpdateBlocks()
    {
        bool ignoresWeights = IgnoresWeights;
        StartPass();
        var block = new EdgeUpdate[BlockLength];
        while (ReadBlock(block, forSketch: true, ignoresWeights) is > 0 and int count)
        {
            yield return block.AsMemory(0, count);
        }
    }

    /// <summary>An error at the line last read.</summary>
    public GraphFormatException Error(string cause) => Reader.Error(cause);

    /// <summary>The number of vertices, from a first pass if nothing declares it.</summary>
    /// <param name="forSketch">Whether to stream even an update stream, whose final state is otherwise held.</param>
    public int CountVertices(bool forSketch = false)
    {
        _file.MayBeReadTwice |= _vertexCount is null;
        if (_vertexCount is null && Reader.DeclaredVertexCount is null or > MostVerticesOnTrust)
        {
            if (!_isReaderUsed && forSketch)
            {
                _ = UpdateBlocks().LongCount();
            }
            else if (!_isReaderUsed)
            {
                ReadEdges(_ => { });
            }

            if (_loaded is null)
            {
                ThrowIfHeaderOverclaims(_edgesRead);
                Output.Note($"counted {Names.Count:N0} vertices in a first pass. --vertices gives the number ahead.");
            }
        }

        _vertexCount ??= Names.Count;
        return _vertexCount.Value;
    }

    /// <summary>Whether the graph has weights, from a first pass if the file has a place for them.</summary>
    public bool HasWeights()
    {
        _file.MayBeReadTwice |= _vertexCount is null || !IgnoresWeights;
        if (IgnoresWeights || !(Reader.MayHaveWeights || SumsRepeats))
        {
            return false;
        }

        // Only the whole graph can say whether the weight that a repeated pair keeps is 1.
        bool mayHave = _loaded is not null || SumsRepeats || Edges().Any(_ => SawWeights);
        if (!mayHave && _loaded is null && Reader.DeclaredVertexCount is not null)
        {
            Output.Note("a first pass found every weight to be 1. --unweighted saves that pass.");
        }

        return mayHave && Load().Graph.IsWeighted;
    }

    /// <summary>The one edge that two listings of a pair mean.</summary>
    public Edge Combine(Edge first, Edge repeat) => LoadedGraph.Combine(first, repeat, Reader);

    /// <summary>Refuses a huge count of vertices that too few edges back, before it costs memory.</summary>
    public void ThrowIfHeaderOverclaims(long edgeCount)
    {
        if (_vertexCount is null && Reader.DeclaredVertexCount is { } n and > MostVerticesOnTrust
            && n > MostVerticesPerEdge * edgeCount)
        {
            throw Reader.Error($"the file ends after {edgeCount} edges, though its header declares {n} vertices. "
                + $"If that is right, confirm it with --vertices {n}.");
        }
    }

    public void Dispose()
    {
        _reader?.Dispose();
        _file.Dispose();
    }

    private int ReadBlock(Span<EdgeUpdate> block, bool forSketch, bool ignoresWeights)
    {
        int count = Reader.Read(block);
        _edgesRead += count;
        foreach (ref var update in block[..(Reader.MayHaveWeights ? count : 0)])
        {
            if (update.Edge.Weight != 1)
            {
                update = Weighed(update, forSketch, ignoresWeights);
            }
        }

        return count;
    }

    private EdgeUpdate Weighed(EdgeUpdate update, bool forSketch, bool ignoresWeights)
    {
        var edge = update.Edge;
        if (ignoresWeights)
        {
            return update with { Edge = new Edge(edge.U, edge.V) };
        }

        SawWeights |= edge is { Weight: not 1, IsLoop: false };
        return edge is { Weight: < 0, IsLoop: false } && forSketch ? throw NegativeWeight(edge) : update;
    }

    private GraphFormatException NegativeWeight(Edge edge) => Error(VertexIds.NegativeWeight(edge));

    private GraphReader StartPass()
    {
        if (_isReaderUsed)
        {
            Reader.Dispose();
            _reader = null;
        }

        _isReaderUsed = true;
        return Reader;
    }

    private GraphReader Open()
    {
        var options = new ReadOptions
        {
            Format = arguments.GetValue(ReadingOptions.Format),
            Columns = arguments.GetValue(ReadingOptions.Columns),
            SumRepeats = SumsRepeats,
            Window = arguments.GetResult(GraphOptions.Window)?.GetValueOrDefault<long>(),
            VertexCount = _vertexCount,
            RefuseNegativeWeights = RefusesNegativeWeights && !IgnoresWeights,
            OnNote = note =>
            {
                if (_notes.Add(note))
                {
                    Output.Note(note);
                }
            },
        };
        return new GraphReader(_file.FromStart(), _file.Name, options, leaveOpen: true);
    }
}
