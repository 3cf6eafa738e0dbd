using GraphStreams.Formats.Text;

namespace GraphStreams.Formats.Tables;

/// <summary>Edge lists, CSV and TSV: two vertices and perhaps a weight on each row, perhaps under a header.</summary>
internal sealed class EdgeTableReader : RowReader
{
    private readonly Layout _layout;
    private readonly WeightColumn? _weights;
    private readonly Row? _model;
    private readonly Counts? _possibleCounts;
    private readonly SnapComment? _snap;
    private readonly int? _timeToRead;
    private long _rows;

    private EdgeTableReader(Sample sample, bool? hasHeader)
        : base(sample)
    {
        _layout = Layout.Of(sample, hasHeader);
        _weights = _layout.Weight is { } column ? new WeightColumn(sample, column) : null;
        _model = _layout.Header ?? (_layout.Rows is [var first, ..] ? first : null);
        LastLineAboveRows = _layout.Header?.Line ?? (_model?.Line - 1) ?? 0;
        _snap = SnapComment.Of(sample);

        // Dates are written in many ways, so they are read only when a window needs them.
        _timeToRead = sample.NeedsTimes ? _layout.Time : null;
        bool isGuess = _layout is { Header: null, Time: null } && sample.Columns is null;
        if (isGuess && hasHeader != false && !ColumnNames.AreInComment(Lines.Sample))
        {
            Lookalikes.Check(_layout.Rows, Lines);
            _possibleCounts = Counts.Of(sample.Table) is { IdsFit: true } counts && _snap is null ? counts : null;
        }

        if (isGuess && _model?.Cells.Length > 3)
        {
            Lines.Note("the columns after the third were ignored.");
        }
    }

    public override bool MayHaveWeights => _weights is not null;

    public override bool HasTimes => _layout.Time is not null;

    public static FormatReader OpenCsv(Sample sample, bool named) => new EdgeTableReader(sample, named ? true : null);

    public static FormatReader OpenEdgeList(Sample sample, bool named) =>
        new EdgeTableReader(sample, named ? false : null);

    protected override EdgeRecord ReadRow()
    {
        // Under a header, columns that are not used may be left empty.
        int width = _model?.Cells.Length ?? 2;
        if (Cells.Count > width || Cells.Count < width && _layout.Header is null)
        {
            string model = _model is null ? "an edge" : $"line {_model.Line}";
            string fields = Cells.Count == 1 ? "1 field" : $"{Cells.Count} fields";
            throw Lines.Error($"this line has {fields}, but {model} has {width}.");
        }

        _rows++;
        var edge = new Edge(Vertex(_layout.Source), Vertex(_layout.Target), _weights?.Read(Cells) ?? 1);
        return new(edge, Time: _timeToRead is { } column ? Times.Seconds(Cells[column], Lines) : 0);
    }

    protected override bool IsRepeatedHeader()
    {
        if (_layout is not { Header: { } header, Source: var source }
            || !Cells[source].SequenceEqual(header[source]) || !Cells.ToArray().SequenceEqual(header.Cells))
        {
            return false;
        }

        Lines.Note("rows that repeat the header were skipped.");
        return true;
    }

    protected override void AtEnd()
    {
        _snap?.Compare(Names.Count, _rows, Lines);
        if (_rows == 0)
        {
            Lines.Note("there are no edges.");
        }
        else if (_possibleCounts is { } counts && (counts.Edges == _rows - 1 || counts.Edges >= counts.Vertices))
        {
            Lines.Note($"line {counts.Line} was read as an edge, above {_rows - 1} others. If it gives the numbers of "
                + "vertices and edges, use --format counted.");
        }
    }
}
