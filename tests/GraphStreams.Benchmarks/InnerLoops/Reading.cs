using BenchmarkDotNet.Attributes;
using GraphStreams.Formats;

namespace GraphStreams.Benchmarks.InnerLoops;

/// <summary>The time and the allocation for each record read, from a file in the page cache.</summary>
[MemoryDiagnoser]
public class Reading
{
    private const int Vertices = 10_000, Records = 1_000_000;

    private string _folder = "";

    [GlobalSetup]
    public void Write()
    {
        _folder = Directory.CreateTempSubdirectory().FullName;
        var graph = Generate.Random(Vertices, Records, new SeededRandom(1)).Shuffled(new SeededRandom(2));
        File.WriteAllLines(Path.Combine(_folder, "edges.txt"), graph.Select(edge => $"{edge.U} {edge.V}"));
        GraphFile.WriteUpdates(Path.Combine(_folder, "updates.zeppelin"), Vertices, graph.Select(EdgeUpdate.Insert));
    }

    [GlobalCleanup]
    public void Delete() => Directory.Delete(_folder, recursive: true);

    [Benchmark(OperationsPerInvoke = Records)]
    public long Text()
    {
        using var reader = GraphFile.Open(Path.Combine(_folder, "edges.txt"));
        return reader.Edges().Sum(edge => (long)edge.V);
    }

    [Benchmark(OperationsPerInvoke = Records)]
    public long Binary()
    {
        using var reader = GraphFile.Open(Path.Combine(_folder, "updates.zeppelin"));
        return reader.Updates().Sum(update => (long)update.Edge.V);
    }
}
