namespace GraphStreams.Cluster.Shards;

/// <summary>A range of the input that starts and ends between records.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Start">Its first byte.</param>
/// <param name="End">The byte after its last.</param>
[GenerateSerializer]
internal sealed record Shard(int Number, long Start, long End)
{
    public long Length => End - Start;
}
