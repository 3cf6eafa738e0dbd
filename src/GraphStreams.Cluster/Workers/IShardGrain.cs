using GraphStreams.Cluster.Shards;

namespace GraphStreams.Cluster.Workers;

/// <summary>One attempt at one shard, under a key that is never used again.</summary>
/// <remarks>
/// A call that times out may or may not have run, so each is short and safe to repeat. If the worker dies, Orleans
/// revives the grain on another, which answers that it knows no such attempt.
/// </remarks>
internal interface IShardGrain : IGrainWithGuidKey
{
    /// <summary>False if the worker is busy with another attempt.</summary>
    Task<bool> StartAsync(ShardOrder order);

    /// <summary>Renews the attempt's lease. Null if the worker does not have it.</summary>
    Task<ShardStatus?> PollAsync();

    /// <summary>Part of the finished sketch file. Null if the worker does not have it.</summary>
    Task<Chunk?> FetchAsync(long offset);

    /// <summary>Frees the worker for another shard.</summary>
    Task ReleaseAsync();
}

/// <param name="Name">The input's path as the user typed it.</param>
/// <param name="FullPath">Where the coordinator found it.</param>
/// <param name="Recipe">How to sketch it.</param>
/// <param name="Shard">Which part.</param>
[GenerateSerializer]
internal sealed record ShardOrder(string Name, string FullPath, Recipe Recipe, Shard Shard);

internal enum ShardState
{
    Running,
    Finished,

    /// <summary>The input is at fault, so the build must stop.</summary>
    BadInput,

    /// <summary>This worker cannot do it, though another might.</summary>
    Unable,
}

/// <param name="Worker">Who has the attempt.</param>
/// <param name="State">How far it has got.</param>
/// <param name="BytesRead">Of the shard.</param>
/// <param name="SketchBytes">Of the sketch file written so far.</param>
/// <param name="Updates">In the shard, once it has finished.</param>
/// <param name="Error">Why it stopped, if it did.</param>
[GenerateSerializer]
internal sealed record ShardStatus(
    string Worker, ShardState State, long BytesRead, long SketchBytes, long Updates, string? Error);

[GenerateSerializer]
[Immutable]
internal sealed record Chunk(byte[] Bytes, uint Crc32)
{
    /// <summary>Far below Orleans's limit on a message, and quick even on a slow network.</summary>
    public const int MostBytes = 1 << 20;
}
