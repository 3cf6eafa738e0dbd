using GraphStreams.Exact;

namespace GraphStreams.Benchmarks.Comparison;

/// <summary>Runs one row: ours and the peer in turn, so that a change in the machine's speed falls on both.</summary>
internal sealed class Contest(Row row, Inputs inputs, string graphstreams, string[] peerCommands)
{
    public Result Measure(int repeats, bool growth)
    {
        string file = Cached(row);
        string peer = peerCommands is [var only] ? only : Fastest(file);
        List<Run> ours = [], theirs = [], lineCounts = [], pure = [];
        for (int repeat = 1; repeat <= repeats; repeat++)
        {
            ours.Add(Ours(file));
            theirs.Add(Theirs(peer, file));
            if (row.Work == Work.Components)
            {
                lineCounts.Add(Run.Of("wc -l", file));
            }
            else if (row.Work == Work.Sketch)
            {
                pure.Add(Run.Of(graphstreams, row.Verb, file, "--sketch", "--no-lists", "--json"));
            }

            Console.Error.WriteLine($"{row.Name}: ours {ours[^1].Seconds:G3} s, peer {theirs[^1].Seconds:G3} s");
        }

        string answer = row.Work == Work.Spanner ? CheckedSpanners(file, ours[0], theirs[0])
            : Agreed(row.Work == Work.MinCut ? "cut" : "components", [.. ours, .. pure, .. theirs]);
        return new(row, ours, theirs, lineCounts, pure, growth ? Ours(Cached(row.TenTimes())) : null, answer);
    }

    private static string Agreed(string field, Run[] runs)
    {
        double expected = runs[0].Field<double>(field);
        return Array.Find(runs, run => run.Field<double>(field) != expected) is { } other
            ? throw new ComparisonException($"the answers differ: `{runs[0].Command}` gave {field} = {expected}, "
                + $"and `{other.Command}` gave {other.Field<double>(field)}.")
            : $"{field}: {expected:N0}";
    }

    private static string CheckedSpanners(string file, Run ours, Run theirs)
    {
        var graph = TimedCall.Read(file);
        return $"edges kept: {Size(ours):N0} / {Size(theirs):N0}";

        int Size(Run run)
        {
            var kept = graph.WithEdges(run.Field<int[][]>("kept").Select(ends => new Edge(ends[0], ends[1])));
            return kept.All(edge => graph.HasEdge(edge.U, edge.V)) && Stretch.Of(graph, kept) <= 3
                ? kept.EdgeCount
                : throw new ComparisonException($"`{run.Command}` did not give a 3-spanner.");
        }
    }

    // Reads the input once, so that whoever goes first does not pay for the disk.
    private string Cached(Row sized)
    {
        string file = inputs.For(sized);
        using var stream = File.OpenRead(file);
        stream.CopyTo(Stream.Null);
        return file;
    }

    private Run Ours(string file) => Timed(row.Work switch
    {
        Work.Sketch => Run.Of(graphstreams, row.Verb, file, "--sketch", "--json"),
        Work.Components => Run.Of(graphstreams, row.Verb, file, "--json"),
        _ => Run.Of("dotnet", typeof(Contest).Assembly.Location, "call", row.Verb, file),
    });

    private Run Theirs(string peer, string file) =>
        Timed(row.Work == Work.Sketch ? Run.Of(peer, file) : Run.Of(peer, row.Verb, file));

    // A peer's best settings differ from row to row, so each gets a trial.
    private string Fastest(string file)
    {
        string fastest = peerCommands.MinBy(peer => Theirs(peer, file).Seconds)!;
        Console.Error.WriteLine($"{row.Name}: the peer's fastest command is {fastest}");
        return fastest;
    }

    private Run Timed(Run run) => row.IsInMemory ? run with { Seconds = run.Field<double>("seconds") } : run;
}

/// <summary>
/// A row's runs, with those of <c>wc -l</c> for text, ours without lists for a sketch, and ours at ten times the size.
/// </summary>
internal sealed record Result(
    Row Row, List<Run> Ours, List<Run> Peer, List<Run> LineCounts, List<Run> Pure, Run? Grown, string Answer);
