using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Statistics;

namespace GraphStreams.Benchmarks.Comparison;

/// <summary>The results as Markdown, ready for the manual.</summary>
internal static class Table
{
    private const string None = "–";

    public static void PrintHead(int repeats, long seed)
    {
        int vectorBits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256
            : Vector128.IsHardwareAccelerated ? 128 : 0;
        double gibibytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30);
        Console.WriteLine($"{Processor()}, {Environment.ProcessorCount} cores, {vectorBits}-bit vectors, "
            + $"{gibibytes:F0} GiB; {RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}. "
            + $"Medians of {repeats}, seed {seed}.\n");
        string[] head =
        [
            "work", "vertices; updates or edges", "ours", "peer", "times as fast", "share of its memory",
            "ours at 10× the size", "answer",
        ];
        PrintLine(head);
        PrintLine([.. head.Select(_ => "---")]);
    }

    public static void Print(Result result)
    {
        var row = result.Row;
        string size = $"{row.Vertices:N0}; {row.Records:N0}";
        double seconds = Seconds(result.Ours), memory = Memory(result.Ours);
        string growth = result.Grown is not { } grown ? None
            : $"{grown.Seconds / seconds:F1}× time"
                + (row.IsInMemory ? "" : $", {grown.Mebibytes / memory:F1}× memory");
        PrintRuns(row.Title, result.Ours, growth);
        if (result.Pure.Count > 0)
        {
            PrintRuns("the same, `--no-lists`", result.Pure, None);
        }

        if (result.LineCounts.Count > 0)
        {
            double floor = Seconds(result.LineCounts);
            PrintLine("the same", size, Time(seconds), $"`wc -l`: {Time(floor)}", $"1/{seconds / floor:F1}",
                None, None, None);
        }

        void PrintRuns(string title, List<Run> runs, string tenfold) => PrintLine(
            title, size, Cost(runs) + Sketched(runs[0]), $"{row.PeerName}: {Cost(result.Peer)}",
            $"{Seconds(result.Peer) / Seconds(runs):F2}",
            row.IsInMemory ? None : $"{Memory(runs) / Memory(result.Peer):F2}", tenfold, result.Answer);

        string Sketched(Run run) => row.Work == Work.Sketch
            ? $"; {100 * run.Field<double>("sketchedVertices") / row.Vertices:F1}% sketched"
            : "";

        string Cost(List<Run> runs) => Time(Seconds(runs)) + (row.IsInMemory ? "" : $", {Memory(runs):N0} MiB");
    }

    private static double Seconds(List<Run> runs) => runs.Select(run => run.Seconds).Median();

    private static double Memory(List<Run> runs) => runs.Select(run => run.Mebibytes).Median();

    private static string Time(double seconds) => seconds < 0.1 ? $"{1000 * seconds:F1} ms" : $"{seconds:F2} s";

    private static void PrintLine(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
        ?? $"{RuntimeInformation.ProcessArchitecture}";
}
