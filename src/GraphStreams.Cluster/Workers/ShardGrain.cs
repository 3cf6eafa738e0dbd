namespace GraphStreams.Cluster.Workers;

/// <summary>Passes calls to the desk of whichever worker Orleans placed it on.</summary>
internal sealed class ShardGrain(WorkerDesk desk) : Grain, IShardGrain
{
    private ShardRun? Run => desk.Find(this.GetPrimaryKey());

    public Task<bool> StartAsync(ShardOrder order) => Task.FromResult(desk.TryStart(this.GetPrimaryKey(), order));

    public Task<ShardStatus?> PollAsync() => Task.FromResult(Run?.Status());

    public Task<Chunk?> FetchAsync(long offset) => Task.FromResult(Run?.Fetch(offset));

    public Task ReleaseAsync()
    {
        Run?.Dispose();
        DeactivateOnIdle();
        return Task.CompletedTask;
    }
}
