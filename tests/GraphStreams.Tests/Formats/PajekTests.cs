using GraphStreams.Formats;

namespace GraphStreams.Tests.Formats;

public sealed class PajekTests
{
    private const string Three = "*Vertices 3\n";

    [Theory]
    [InlineData($"{Three}*Edges\n1 2\n2 3 2.5\n", "1-2 2-3:2.5")]
    [InlineData("% c\r\n*network x\r\n*VERTICES\t3\r\n 1 \"a b\" 0.1 0.2 box\r\n3 #c\r\n*arcs\r\n1 2 % c\r\n3 2 0",
        "a b-2 2-#c:0")]
    [InlineData($"{Three}1 \"Joe \"King\" O\" ic \"Red\"\n2 \"5&#34; nail\"\n*Edges\n1 2\n", "Joe \"King\" O-5\" nail")]
    [InlineData($"{Three}1 \"5\\\" nail\"\n*Edges\n1 2\n", "5\" nail-2")]
    [InlineData($"{Three}1 2\n2 1\n*Edges\n1 3\n", "2-3")]
    [InlineData($"{Three}*Arcs\n1 2 c Blue w 3\n*Edges\n2 3 4 l \"5 km\"\n1 3 0,5\n", "1-2 2-3:4 1-3:0.5")]
    [InlineData($"{Three}*Arcs\n*Edgeslist\n1 2 3\n2\n*Arcslist\n3 2\n", "1-2 1-3 2-3")]
    [InlineData($"{Three}*Matrix\n0 2\n0\n2 0\n-1\n0 0 0\n", "1-2:2 2-3:-1")]
    [InlineData("*Vertices 5 2\n*Matrix\n1 0 0\n0 3 1\n", "1-3 2-4:3 2-5")]
    [InlineData($"*Partition p\n{Three}1\n1\n2\n*Network n\n{Three}*Edges\n1 2\n*Vector v\n{Three}2 3\n", "1-2")]
    public void A_clear_network_is_read_without_a_note(string text, string edges)
    {
        var reading = Reading.Of(text);

        Assert.Equal(("pajek", edges, ""), (reading.Format, reading.Edges, reading.Notes));
    }

    [Theory]
    [InlineData($"{Three}1 a\n2 a\n3 b\n*Edges\n1 3\n", "1-3", "share a label")]
    [InlineData($"{Three}1 3\n*Edges\n1 3\n", "1-3", "share a label")]
    [InlineData($"{Three}*Arcs :1 \"likes\"\n1 2\n*Arcs\n2: 2 3 5\n", "1-2 2-3:5", "relations")]
    [InlineData($"{Three}*Edges\n1 2 [1-4]\n", "1-2", "time intervals")]
    [InlineData($"{Three}*Edges\n1 2\n*Network b\n{Three}*Edges\n2 3\n", "1-2", "Another starts on line 4")]
    [InlineData($"{Three}*Edges 2\n1 2\n", "1-2", "declares 2 edges")]
    [InlineData($"My class\n{Three}*Edges\n1 2\n", "1-2", "title")]
    [InlineData($"{Three}1 2\n2 3\n", "", "no *Edges")]
    public void An_assumption_is_noted(string text, string edges, string note)
    {
        var reading = Reading.Of(text);

        Assert.Equal(edges, reading.Edges);
        Assert.Contains(note, reading.Notes);
    }

    [Theory]
    [InlineData("*Edges\n1 2\n", 1, "*Vertices")]
    [InlineData("*Vertices 4000000000\n", 1, "limit")]
    [InlineData("*Vertices 3 4\n", 1, "first mode")]
    [InlineData($"{Three}1 \"a\n", 2, "not closed")]
    [InlineData($"{Three}1 2\n1 3\n", 3, "listed twice")]
    [InlineData($"{Three}*Edges\n0 1\n", 3, "outside the range")]
    [InlineData($"{Three}*Edges\n1\n", 3, "missing")]
    [InlineData($"{Three}*Edges\n1 2 NaN c Red\n", 3, "finite")]
    [InlineData($"{Three}*Edges\n1 2 1,234\n", 3, "1,234")]
    [InlineData($"{Three}*Matrix\n0 1 0\n", 3, "after 3 of its 3 × 3")]
    [InlineData("*Vertices 2 1\n*Matrix\n0 1\n1 0\n", 3, "more than its 1 × 1")]
    [InlineData($"{Three}*Events\n", 2, "\"*Events\"")]
    public void A_bad_network_is_refused_at_its_line(string text, int line, string cause)
    {
        var error = Assert.Throws<GraphFormatException>(() => Reading.Of(text));

        Assert.StartsWith($"g, line {line}: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_header_costs_no_memory()
    {
        var file = new MemoryStream("*Vertices 200000000\n7 a\n*Edges\n7 200000000\n"u8.ToArray());
        long before = GC.GetAllocatedBytesForCurrentThread();

        using var reader = new GraphReader(file, "g", new(), leaveOpen: false);

        Assert.Equal([new Edge(6, 199_999_999)], reader.Edges());
        Assert.Equal((200_000_000, "a"), (reader.Names.Count, reader.Names[6]));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
    }
}
