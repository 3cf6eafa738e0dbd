using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using GraphStreams.Exact;
using GraphStreams.Spanners;
using MathNet.Numerics.Statistics;

namespace GraphStreams.Benchmarks.Comparison;

/// <summary>Our side of the in-memory rows. It runs in a process of its own, and answers as a peer does.</summary>
internal static class TimedCall
{
    private const double BudgetSeconds = 2;

    public static Command Create()
    {
        var work = new Argument<string>("work").AcceptOnlyFromAmong("spanner", "mincut");
        var file = new Argument<string>("file");
        var command = new Command("call") { work, file };
        command.Hidden = true;
        command.SetAction(arguments =>
        {
            var graph = Read(arguments.GetRequiredValue(file));
            Console.WriteLine(arguments.GetValue(work) == "spanner" ? Spanner(graph) : MinCut(graph));
        });
        return command;
    }

    /// <summary>Reads lines of <c>u v</c>, keeping the file's own numbers, as a peer does.</summary>
    public static Graph Read(string path) => Graph.Of(
    [
        .. from line in File.ReadLines(path)
           let ends = Array.ConvertAll(line.Split(' '), end => int.Parse(end, CultureInfo.InvariantCulture))
           select (ends[0], ends[1]),
    ]);

    private static string Spanner(Graph graph)
    {
        var (seconds, spanner) = Time(graph, fresh => BaswanaSenSpanner.BuildUnweighted(fresh, k: 2, seed: 1));
        return JsonSerializer.Serialize(new { seconds, kept = spanner.Select(edge => new[] { edge.U, edge.V }) });
    }

    private static string MinCut(Graph graph)
    {
        var (seconds, cut) = Time(graph, MinimumCut.Of);
        return JsonSerializer.Serialize(new { seconds, cut = cut.Weight });
    }

    // The first half of the calls is the warm-up.
    private static (double Seconds, T Result) Time<T>(Graph graph, Func<Graph, T> call)
    {
        List<double> times = [];
        T result;
        var clock = Stopwatch.StartNew();
        do
        {
            // A graph remembers its adjacency lists, and each call must pay for building them.
            var fresh = new Graph(graph.VertexCount, graph);
            long start = Stopwatch.GetTimestamp();
            result = call(fresh);
            times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
        while (clock.Elapsed.TotalSeconds < BudgetSeconds);
        return (times.Skip(times.Count / 2).Median(), result);
    }
}
