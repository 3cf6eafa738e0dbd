using GraphStreams.Formats;

namespace GraphStreams.Tests.Formats;

public sealed class GraphFileTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("graphstreams-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1,A2)", "\"'@SUM(A1,A2)\"")]
    [InlineData("\t-1+1", "\"'\t-1+1\"")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("plain", "plain")]
    public void A_csv_field_never_starts_a_formula(string text, string field) => Assert.Equal(field, Csv.Field(text));

    [Fact]
    public void Names_that_would_merge_are_refused_and_nothing_is_written()
    {
        var twins = new Graph(2, [new Edge(0, 1)]) { Names = ["a", "a"] };

        Assert.Throws<ArgumentException>(() => RoundTrip("g.csv", twins));
        Assert.Empty(Directory.GetFileSystemEntries(_folder));
    }

    [Fact]
    public void A_stream_gives_every_record_and_meets_names_as_it_goes()
    {
        using var reader = GraphFile.Open(Save("a b\nb a\nc c\n"));

        Assert.Equal(
            [(new Edge(0, 1), 2), (new Edge(0, 1), 2), (new Edge(2, 2), 3)],
            reader.Edges().Select(edge => (edge, reader.Names.Count)).ToArray());
        Assert.Throws<InvalidOperationException>(() => reader.Edges().Count());
    }

    [Fact]
    public void A_deletion_is_an_update_and_never_an_edge()
    {
        string path = Save("+ a b\n- a b\n");
        using var updates = GraphFile.Open(path);
        using var edges = GraphFile.Open(path);

        Assert.Equal([EdgeUpdate.Insert(new(0, 1)), EdgeUpdate.Delete(new(0, 1))], updates.Updates().ToArray());
        Assert.Equal(2, Assert.Throws<GraphFormatException>(() => edges.Edges().ToArray()).Line);
    }

    [Fact]
    public void Repeats_may_be_summed() =>
        Assert.Equal(7, GraphFile.Read(Save("a b 2\nb a 5\n"), new() { SumRepeats = true }).TotalWeight);

    private string Save(string text)
    {
        string path = Path.Combine(_folder, "saved");
        File.WriteAllText(path, text);
        return path;
    }

    private Graph RoundTrip(string file, Graph graph)
    {
        string path = Path.Combine(_folder, file);
        GraphFile.Write(path, graph);
        return GraphFile.Read(path);
    }
}
