using System.Globalization;
using System.IO.Compression;
using System.Text;
using GraphStreams.Formats;

namespace GraphStreams.Tests.Formats;

/// <summary>A file read from memory: its format, its graph, and the notes that came with it.</summary>
internal sealed record Reading(string Format, Graph Graph, string Notes)
{
    /// <summary>The edges by name, as <c>a-b b-c:2.5</c>.</summary>
    public string Edges => string.Join(' ', Graph.Select(edge => string.Create(
        CultureInfo.InvariantCulture,
        $"{Graph.NameOf(edge.U)}-{Graph.NameOf(edge.V)}{(edge.Weight == 1 ? "" : ":")}{Weight(edge)}")));

    public static Reading Of(string text, string? format = null) => Of(Encoding.UTF8.GetBytes(text), format);

    public static Reading Of(string text, ReadOptions options) => Of(Encoding.UTF8.GetBytes(text), options);

    public static Reading Of(byte[] bytes, string? format = null) => Of(bytes, new ReadOptions { Format = format });

    public static Reading Of(byte[] bytes, ReadOptions options)
    {
        List<string> notes = [];
        options = options with { OnNote = notes.Add };
        using var reader = new GraphReader(new MemoryStream(bytes), "g", options, leaveOpen: false);
        return new(reader.Format, LoadedGraph.From(reader).Graph, string.Join('\n', notes));
    }

    public static byte[] Gzip(string text) => Gzip(Encoding.UTF8.GetBytes(text));

    public static byte[] Gzip(byte[] contents)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionMode.Compress))
        {
            gzip.Write(contents);
        }

        return bytes.ToArray();
    }

    private static double? Weight(Edge edge) => edge.Weight == 1 ? null : edge.Weight;
}
