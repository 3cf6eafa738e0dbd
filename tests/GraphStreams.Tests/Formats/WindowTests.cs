using System.Text;
using CsCheck;
using GraphStreams.Formats;
using GraphStreams.Tests.Support;

namespace GraphStreams.Tests.Formats;

public sealed class WindowTests
{
    private static readonly Gen<((int Time, int U, int V)[] Contacts, int Window)> AnyContacts = Gen.Select(
        Gen.Select(Gen.Int[0, 60], Gen.Int[0, 5], Gen.Int[0, 5]).Array[1, 30].Select(all => all.Order().ToArray()),
        Gen.Int[1, 70]);

    [Fact]
    public void A_contact_leaves_once_the_window_has_passed()
    {
        using var reader = Open("t i j\n0 a b\n10 b c\n19 a b\n20 c d\n", window: 20);

        Assert.Equal(
            "+0–1 +1–2 +0–1 -0–1 +2–3",
            string.Join(' ', reader.Updates().Select(update => $"{(update.IsDeletion ? '-' : '+')}{update.Edge}")));
    }

    [Fact]
    public void The_final_state_is_the_window_that_ends_at_the_last_contact() => AnyContacts.ForAll(input =>
    {
        var (contacts, window) = input;
        using var reader = Open($"t i j\n{string.Concat(contacts.Select(c => $"{c.Time} {c.U} {c.V}\n"))}", window);
        var recent = contacts.Where(contact => contact.Time > contacts[^1].Time - window && contact.U != contact.V);

        var (graph, loops, _) = LoadedGraph.From(reader);

        int Id(int vertex) => graph.NameOf(vertex)[0] - '0';
        Assert.Equal(
            recent.Select(contact => new Edge(contact.U, contact.V)).ToHashSet(),
            graph.Select(edge => new Edge(Id(edge.U), Id(edge.V))).ToHashSet());
        Assert.Equal(contacts.Count(contact => contact.U == contact.V), loops);
    });

    [Fact]
    public void A_window_settles_that_a_few_rows_are_contacts()
    {
        using var reader = Open("20 1 2\n40 2 3\n60 3 1\n", window: 40);

        Assert.Equal(("contacts", 2), (reader.Format, LoadedGraph.From(reader).Graph.EdgeCount));
    }

    [Theory]
    [InlineData("from,to,weight,time\na,b,2,5\nb,c,3,20\n", null)]
    [InlineData("% sym posweighted\n1 2 2 5\n2 3 3 20\n", null)]
    [InlineData("a b 5 2\nb c 20 3\n", "1,2,4,3")]
    public void Any_column_of_times_will_do_and_weights_are_kept(string text, string? columns)
    {
        using var reader = Open(text, window: 10, columns);

        Assert.Equal<Edge>([new Edge(1, 2, 3)], LoadedGraph.From(reader).Graph);
    }

    [Theory]
    [InlineData("t i j\n5 a b\n9 b c\n8 c d\n", "line 4: the time goes back from 9 to 8")]
    [InlineData("a b\nb c\n", "needs timed contacts")]
    [InlineData("+ a b\n- a b\n", "needs timed contacts")]
    public void Missing_or_falling_times_are_refused(string text, string cause) => Assert.Contains(
        cause,
        Assert.Throws<GraphFormatException>(() =>
        {
            using var reader = Open(text, window: 10);
            return LoadedGraph.From(reader);
        }).Message);

    [Fact]
    public void A_window_has_a_length() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new ReadOptions { Window = 0 });

    private static GraphReader Open(string text, long window, string? columns = null) => new(
        new MemoryStream(Encoding.UTF8.GetBytes(text)), "g", new() { Window = window, Columns = columns }, false);
}
