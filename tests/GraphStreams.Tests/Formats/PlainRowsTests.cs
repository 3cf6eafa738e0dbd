using System.Globalization;
using System.Text;
using GraphStreams.Formats;
using GraphStreams.Formats.Tables;
using GraphStreams.Formats.Text;

namespace GraphStreams.Tests.Formats;

public class PlainRowsTests
{
    private const int Rows = 9000;

    private static readonly string[] Damage =
    [
        "", " ", "\t", ",", ";", "\r", "\n", "\r\n", "\n\n", "0", "00", "-", "+", "−", ".", ",5", ".5", "e3", "#", "\"",
        "\n# note\n", "\0", "\u001A", "\uFEFF", "\u00A0", "\u0131", "\u0663", "/", ":", "12345678901234567890",
        "\nsource,target,weight\n",
    ];

    /// <summary>A header, and a row in which {0} and {1} are ids, {2} a weight, {3} a sign and {4} a type.</summary>
    public static TheoryData<string, string, string?> Layouts => new()
    {
        { "", "{0} {1}\n", null },
        { "# Nodes: 500 Edges: 9000\n", "{0}\t{1}\r\n", null },
        { "", "{0} {1} {2}\n", null },
        { "source,target,weight\n", "{0},{1},{2}\n", null },
        { "weight;target;id;source\r\n", "{2};{0};{4};{1}\r\n", null },
        { "", "{0}|{4}|{1}\n", "3,1" },
        { "", "{3} {0} {1}\n", null },
        { "", "{3} {0} {1} {2}\n", null },
        { "500 9000\n", "{4} {0} {1}\n", "zeppelin-text" },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Scanning_agrees_with_the_general_path_on_damaged_files(string header, string row, string? option)
    {
        var random = new Random(1);
        bool isZeppelin = option == "zeppelin-text";
        string whole = header + string.Concat(Enumerable.Range(0, Rows).Select(_ => string.Format(
            CultureInfo.InvariantCulture, row, Id(), Id(), Weight(), "+-"[random.Next(2)], random.Next(2))));
        Assert.True(whole.Length > 1 << 16, "The file should outgrow the reader's buffer.");
        for (int trial = 0; trial < 16; trial++)
        {
            string text = whole;
            for (int edits = trial == 0 ? 0 : random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(3) == 0 ? (1 << 16) + random.Next(-30, 30) : random.Next(text.Length - 2);
                text = text.Remove(at, random.Next(2)).Insert(at, Damage[random.Next(Damage.Length)]);
            }

            var options = new ReadOptions
            {
                Format = isZeppelin ? option : null,
                Columns = isZeppelin ? null : option,
                VertexCount = trial % 8 == 7 ? random.Next(500, 3000) : null,
            };
            var expected = Read(text, options with { ScansPlainRows = false }, blockLength: 0);
            Assert.True(trial > 0 || expected.Updates.Count == Rows, expected.Messages);
            foreach (int blockLength in (int[])[0, random.Next(1, 2000)])
            {
                var found = Read(text, options, blockLength);
                Assert.Equal(expected.Messages, found.Messages);
                Assert.True(expected.Names.SequenceEqual(found.Names));

                // An error loses the block that was being filled.
                Assert.InRange(expected.Updates.Count - found.Updates.Count, 0, expected.Failed ? blockLength : 0);
                Assert.True(expected.Updates.Take(found.Updates.Count).SequenceEqual(found.Updates));
            }
        }

        string Digits(int most) => new(random.GetItems<char>("0123456789", random.Next(1, most + 1)));
        string Id() => isZeppelin || random.Next(8) > 0 ? $"{random.Next(500)}" : Digits(20);
        string Weight() => random.Next(3) == 0 ? Digits(18) : $"{Digits(9)}.{Digits(20)}";
    }

    [Fact]
    public void Plain_rows_are_scanned_up_to_the_first_that_is_not()
    {
        using var lines = new LineReader(new MemoryStream(), "g", onNote: null);
        var plain = PlainRows.For(
            new Sample(lines, new()), ' ', [PlainColumn.Source, PlainColumn.Target, PlainColumn.Weight])!;
        Assert.Equal(
            [new(0, 12345678, 3, false, 13), new(4000000000, 7, 0.1, false, 31)],
            plain.Scan("0 12345678 3\n4000000000\t7 0.1\r\n007 1 1\n1 2 3\n1 2 3\n1 2 3\n", 10).ToArray());
    }

    [Fact]
    public void Names_kept_as_numbers_behave_as_text()
    {
        var random = new Random(2);
        VertexNames names = [];
        OrderedDictionary<string, int> expected = [];
        for (int step = 0; step < 50_000; step++)
        {
            string name = $"{(random.Next(9) == 0 ? "0" : "")}{random.NextInt64() >> random.Next(63)}";
            Assert.Equal(expected.ContainsKey(name), names.TryGetVertex(name, out _));
            expected.TryAdd(name, expected.Count);
            Assert.Equal(expected[name], names.GetOrAdd(name));
        }

        Assert.Equal(expected.Keys, names);
    }

    /// <param name="text">The file.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="blockLength">0 reads a record at a time.</param>
    private static (List<EdgeUpdate> Updates, string[] Names, string Messages, bool Failed) Read(
        string text, ReadOptions options, int blockLength)
    {
        List<EdgeUpdate> updates = [];
        List<string> notes = [];
        GraphReader? reader = null;
        var error = Record.Exception(() =>
        {
            var bytes = new MemoryStream(Encoding.UTF8.GetBytes(text));
            reader = new GraphReader(bytes, "g", options with { OnNote = notes.Add }, leaveOpen: false);
            if (blockLength == 0)
            {
                updates.AddRange(reader.Updates());
            }

            var block = new EdgeUpdate[blockLength];
            while (reader.Read(block) is > 0 and int count)
            {
                updates.AddRange(block.AsSpan(0, count));
            }
        });
        reader?.Dispose();
        Assert.True(error is null or GraphFormatException, $"{error}");
        return (updates, [.. reader?.Names ?? []], string.Join('\n', [.. notes, error?.Message]), error is not null);
    }
}
