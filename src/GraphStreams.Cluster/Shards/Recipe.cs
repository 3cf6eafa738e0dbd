using GraphStreams.Formats;

namespace GraphStreams.Cluster.Shards;

/// <summary>All that a shard's sketch depends on, besides its range.</summary>
[GenerateSerializer]
internal sealed record Recipe(
    InputStamp Input, int Vertices, int Samplers, long Seed, string? Format, string? Columns, bool Unweighted)
{
    public GraphReader Open(Stream bytes, string name, Action<string>? onNote = null) => new(
        bytes, name, new() { Format = Format, Columns = Columns, VertexCount = Vertices, OnNote = onNote },
        leaveOpen: true);
}
