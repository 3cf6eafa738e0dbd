using System.Runtime.Intrinsics;
using BenchmarkDotNet.Attributes;
using GraphStreams.Sketches;

namespace GraphStreams.Benchmarks.InnerLoops;

/// <summary>The time to add one end of one edge to a vertex's sketch, for each width of vector.</summary>
[MemoryDiagnoser]
public class SketchUpdates
{
    private const int Vertices = 8192, RunLength = 512;

    private readonly int[] _others = [.. Enumerable.Range(1, RunLength).Select(index => index * 13)];
    private Postcards _postcards = null!;

    /// <summary>0 for the reference, and each width that this processor has.</summary>
    public static IEnumerable<int> Widths =>
        new[]
        {
            (Bits: 0, Runs: true), (Bits: 128, Runs: Vector128.IsHardwareAccelerated),
            (Bits: 256, Runs: Vector256.IsHardwareAccelerated), (Bits: 512, Runs: Vector512.IsHardwareAccelerated),
        }.Where(width => width.Runs).Select(width => width.Bits);

    [ParamsSource(nameof(Widths))]
    public int VectorBits { get; set; }

    [GlobalSetup]
    public void Allocate()
    {
        _postcards = new Postcards(SketchShape.For(Vertices), seed: 1, VectorBits);
        AddRun();
    }

    [Benchmark(OperationsPerInvoke = RunLength)]
    public void AddRun() => _postcards.AddRun(0, _others);
}
