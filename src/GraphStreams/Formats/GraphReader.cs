using System.Globalization;
using GraphStreams.Formats.Tables;
using GraphStreams.Formats.Text;
using GraphStreams.Formats.Zeppelin;

namespace GraphStreams.Formats;

/// <summary>One pass over a graph file that holds the vertices' names and none of the edges.</summary>
/// <remarks>From <see cref="GraphFile.Open"/>. O(n) space, whatever the number of edges, and any window.</remarks>
public sealed class GraphReader : IDisposable
{
    private readonly Stream? _owned;
    private readonly FileBytes _bytes;
    private readonly LineReader? _lines;
    private readonly Func<string, GraphFormatException> _error;
    private readonly FormatReader _reader;
    private bool _started;
    private bool _ended;

    internal GraphReader(Stream source, string fileName, ReadOptions options, bool leaveOpen)
    {
        _owned = leaveOpen ? null : source;
        Options = options;
        try
        {
            _bytes = new FileBytes(source, fileName);
            if (options.Format?.Equals(ZeppelinReader.Binary, StringComparison.OrdinalIgnoreCase) ?? _bytes.AreZeppelin)
            {
                var binary = new ZeppelinBinaryReader(_bytes.Contents, fileName);
                (Format, _reader, _error) = (ZeppelinReader.Binary, binary, binary.Error);
                ThrowIfColumnsAreFixed(hasColumns: false);
            }
            else
            {
                _lines = new LineReader(_bytes.Contents, fileName, options.OnNote);
                var sample = new Sample(_lines, options);
                var format = options.Format is null ? Detect(sample) : GraphFormat.Named(options.Format);
                (Format, _error) = (format.Name, _lines.Error);
                ThrowIfColumnsAreFixed(format.HasColumns);
                _reader = format.Open(sample, options.Format is not null);
            }

            _reader = options.Window is { } length ? new WindowReader(_reader, length, _error) : _reader;
            CheckVertexCount();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The format's name, as <see cref="ReadOptions.Format"/> takes it.</summary>
    public string Format { get; }

    /// <summary>
    /// The names of the vertices met so far: every vertex from the start, if a header declares them, and otherwise
    /// once the last edge has been read.
    /// </summary>
    public IReadOnlyList<string> Names =>
        Options.VertexCount is not { } count ? _reader.Names
        : _reader.Names is IdNames ? new IdNames(count)
        : new PaddedNames(_reader.Names, count);

    internal ReadOptions Options { get; }

    /// <summary>The number of vertices, if it is known before the edges are read.</summary>
    internal int? DeclaredVertexCount => Options.VertexCount ?? (_reader.DeclaresVertices ? _reader.Names.Count : null);

    /// <summary>The line last read; 0 in a binary file.</summary>
    internal long Line => _lines?.Number ?? 0;

    internal bool MayHaveWeights => _reader.MayHaveWeights;

    internal bool IsUpdateStream => _reader.IsUpdateStream;

    private int MostVertices => Options.VertexCount ?? Limits.Vertices;

    /// <summary>The edges in the file's order, loops and repeats included. They can be read once.</summary>
    /// <exception cref="GraphFormatException">A line is wrong, or deletes an edge.</exception>
    public IEnumerable<Edge> Edges() =>
        Records().Select(record => record.IsDeletion ? throw UnexpectedDeletion() : record.Edge);

    /// <summary>Like <see cref="Edges"/>, for a file that may also delete edges.</summary>
    /// <exception cref="GraphFormatException">A line is wrong.</exception>
    public IEnumerable<EdgeUpdate> Updates() =>
        Records().Select(record => new EdgeUpdate(record.Edge, record.IsDeletion));

    /// <summary>Closes the file.</summary>
    public void Dispose()
    {
        _lines?.Dispose();
        _bytes?.Dispose();
        _owned?.Dispose();
    }

    internal IEnumerable<EdgeRecord> Records()
    {
        _started = _started ? throw new InvalidOperationException("To read a file twice, open it again.") : true;
        while (TryRead(out var record))
        {
            yield return record;
        }
    }

    /// <summary>Reads the next of <see cref="Updates"/> into a block, and returns how many: 0 at the end.</summary>
    /// <remarks>
    /// A record that a caller may refuse ends its block, so that <see cref="Error"/> names it: one with a negative
    /// weight, or a deletion outside an update stream.
    /// </remarks>
    internal int Read(Span<EdgeUpdate> block)
    {
        _started = true;
        int count = 0;
        while (count < block.Length && !_ended)
        {
            if (_reader.ReadPlain(block[count..], MostVertices) is > 0 and int plain)
            {
                count += plain;
                CheckVertexCount();
            }
            else if (TryRead(out var record))
            {
                block[count++] = new(record.Edge, record.IsDeletion);
                if (record.Edge.Weight < 0 || record.IsDeletion && !IsUpdateStream)
                {
                    break;
                }
            }
        }

        return count;
    }

    /// <summary>An error at the record last read.</summary>
    internal GraphFormatException Error(string cause) => _error(cause);

    internal GraphFormatException UnexpectedDeletion() =>
        Error("this update deletes an edge, but only insertions were expected.");

    private bool TryRead(out EdgeRecord record)
    {
        _ended = !_reader.TryRead(out record);
        CheckVertexCount();
        if (Options.RefuseNegativeWeights && record.Edge is { Weight: < 0, IsLoop: false })
        {
            string weight = record.Edge.Weight.ToString(CultureInfo.InvariantCulture);
            throw Error($"the weight {weight} is negative, but distances and cuts need weights of 0 or more.");
        }

        return !_ended;
    }

    /// <summary>Asking for a window settles that rows which could be contacts are.</summary>
    private GraphFormat Detect(Sample sample)
    {
        var format = GraphFormat.Detect(sample);
        return Options is { Window: not null, Columns: null } && format.Name is "edgelist" or "csv" or "tsv"
            && !ColumnNames.AreInComment(sample.Lines.Sample) && ContactReader.CouldBeContacts(sample.Table.Rows)
                ? GraphFormat.Named("contacts")
                : format;
    }

    private void ThrowIfColumnsAreFixed(bool hasColumns)
    {
        if (Options.Columns is not null && !hasColumns)
        {
            throw Error($"--columns is for tables, but this is read as {Format}, whose columns are fixed."
                + (_lines is null ? "" : " To read it as a table, add --format edgelist."));
        }
    }

    private void CheckVertexCount()
    {
        if (_reader.Names.Count > MostVertices)
        {
            throw Error(Options.VertexCount is { } count
                ? $"there are more vertices than the {count} that --vertices gives."
                : $"there are more vertices than the limit of {Limits.Vertices}.");
        }
    }
}
