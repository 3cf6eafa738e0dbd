namespace GraphStreams.Cluster.Coordination;

/// <summary>The workers that Orleans holds to be alive, asked for in the background so that no wait blocks.</summary>
internal sealed class Roster(IGrainFactory grains)
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(500);

    private readonly TaskCompletionSource _firstAnswer = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public IReadOnlyList<SiloAddress> Workers { get; private set; } = [];

    public Task FirstAnswer => _firstAnswer.Task;

    public async Task KeepFreshAsync(CancellationToken cancellation)
    {
        for (; ; await Task.Delay(Period, cancellation))
        {
            try
            {
                var hosts = await grains.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true, cancellation);
                Workers = [.. hosts.Keys];
                _firstAnswer.TrySetResult();
            }
            catch (Exception error) when (Attempt.IsNetworkFault(error))
            {
                // The last list stands. Trying a worker that has gone costs only time.
            }
        }
    }
}
