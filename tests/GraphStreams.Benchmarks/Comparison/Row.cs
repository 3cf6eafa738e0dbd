namespace GraphStreams.Benchmarks.Comparison;

internal enum Work
{
    Sketch,
    Components,
    Spanner,
    MinCut,
}

/// <summary>One piece of work, and the size of its input in vertices and in updates or edges.</summary>
internal sealed record Row(string Name, string Title, Work Work, int Vertices, int Records)
{
    public static IReadOnlyList<Row> All { get; } =
    [
        new("dense", "`components --sketch`, dense", Work.Sketch, 8192, 20_000_000) { IsDense = true },
        new("sparse", "`components --sketch`, sparse", Work.Sketch, 131_072, 2_000_000),
        new("power-law", "`components --sketch`, power law", Work.Sketch, 131_072, 2_000_000) { HasHubs = true },
        new("text", "`components`, text", Work.Components, 1_000_000, 10_000_000),
        new("spanner", "3-spanner, in memory", Work.Spanner, 2000, 400_000) { IsDense = true },
        new("mincut", "minimum cut, in memory", Work.MinCut, 1000, 50_000),
    ];

    /// <summary>Whether a larger input keeps this one's density, instead of its average degree.</summary>
    public bool IsDense { get; init; }

    public bool HasHubs { get; init; }

    public bool IsInMemory => Work is Work.Spanner or Work.MinCut;

    /// <summary>The word that names the work to a command.</summary>
    public string Verb => Work switch { Work.Spanner => "spanner", Work.MinCut => "mincut", _ => "components" };

    public string PeerName => Work == Work.Sketch ? "GraphZeppelin" : "igraph";

    public Row TenTimes() => this with
    {
        Vertices = IsDense ? (int)(Vertices * Math.Sqrt(10)) : 10 * Vertices,
        Records = 10 * Records,
    };
}
