using System.Globalization;
using System.IO.Compression;
using GraphStreams.Formats.GraphMl;
using GraphStreams.Formats.Tables;

namespace GraphStreams.Formats;

/// <summary>Writes graphs and update streams in a form that the readers take back without guessing.</summary>
internal static class GraphWriter
{
    private const string Gzip = ".gz";

    private static readonly string[] EdgeListExtensions = [".txt", ".edges", ".edgelist", ".el", ".updates"];

    /// <summary>The name of the format that a path's extension asks for, looking past <c>.gz</c>.</summary>
    /// <exception cref="ArgumentException">No format that can be written has the extension.</exception>
    public static string FormatOf(string path) =>
        Path.GetExtension(IsGzip(path) ? path[..^Gzip.Length] : path).ToLowerInvariant() switch
        {
            ".csv" => "csv",
            ".mtx" => "mtx",
            ".graphml" => "graphml",
            var other when EdgeListExtensions.Contains(other) => "edgelist",
            _ => throw new ArgumentException(
                $"{path}: the name of a graph to write must end in .csv, .graphml, .mtx or, for an edge list, .txt."),
        };

    public static void Write(string path, Graph graph)
    {
        string format = FormatOf(path);
        if (format != "mtx" && graph.Names is { } names and not (NumberedVertices or PaddedNames or VertexNames)
            && (names.Any(string.IsNullOrEmpty) || names.Distinct().Count() < names.Count))
        {
            throw new ArgumentException("The vertices' names must all differ, and none may be empty.", nameof(graph));
        }

        WriteLines(path, format switch
        {
            "csv" => CsvLines(graph),
            "graphml" => GraphMlWriter.Lines(graph),
            "mtx" => MatrixMarketLines(graph),
            _ => EdgeListLines(graph),
        });
    }

    public static void WriteUpdates(string path, IEnumerable<EdgeUpdate> updates) => WriteLines(
        path,
        updates.Select(update => $"{(update.IsDeletion ? '-' : '+')} {update.Edge.U} {update.Edge.V}"
            + WeightIf(update.Edge.Weight != 1, update.Edge)));

    private static IEnumerable<string> CsvLines(Graph graph) => graph
        .Select(edge => $"{Csv.Row(graph.NameOf(edge.U), graph.NameOf(edge.V))},{Weight(edge)}")
        .Prepend("source,target,weight");

    private static IEnumerable<string> EdgeListLines(Graph graph)
    {
        bool weighted = graph.IsWeighted;
        return graph
            .Select(edge => $"{Word(graph.NameOf(edge.U))} {Word(graph.NameOf(edge.V))}{WeightIf(weighted, edge)}")
            .Prepend(weighted ? ColumnNames.WeightedComment : ColumnNames.PlainComment);
    }

    // A symmetric matrix lists its lower triangle, so the larger end comes first.
    private static IEnumerable<string> MatrixMarketLines(Graph graph)
    {
        bool weighted = graph.IsWeighted;
        return graph.Select(edge => $"{edge.V + 1} {edge.U + 1}{WeightIf(weighted, edge)}")
            .Prepend($"{graph.VertexCount} {graph.VertexCount} {graph.EdgeCount}")
            .Prepend($"%%MatrixMarket matrix coordinate {(weighted ? "real" : "pattern")} symmetric");
    }

    private static string Word(string name) =>
        name[0] is '#' or '%' or '"' || name.Any(char.IsWhiteSpace) ? Csv.Quoted(name) : name;

    private static string Weight(Edge edge) => edge.Weight.ToString(CultureInfo.InvariantCulture);

    private static string WeightIf(bool weighted, Edge edge) => weighted ? $" {Weight(edge)}" : "";

    private static bool IsGzip(string path) => path.EndsWith(Gzip, StringComparison.OrdinalIgnoreCase);

    private static void WriteLines(string path, IEnumerable<string> lines) => AtomicFile.Write(path, file =>
    {
        using var gzip = IsGzip(path) ? new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true) : null;
        using var writer = new StreamWriter(gzip ?? file, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        foreach (string line in lines)
        {
            writer.WriteLine(line);
        }
    });
}
