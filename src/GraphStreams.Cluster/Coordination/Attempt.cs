using System.Diagnostics;
using System.IO.Hashing;
using GraphStreams.Cluster.Shards;
using GraphStreams.Cluster.Workers;
using Orleans.Runtime.Placement;

namespace GraphStreams.Cluster.Coordination;

internal enum Outcome
{
    Delivered,

    /// <summary>The worker was busy, or could not be reached.</summary>
    NotStarted,

    /// <summary>The worker died or fell silent with the shard.</summary>
    Lost,

    /// <summary>The worker cannot do this build.</summary>
    Refused,
}

/// <summary>The coordinator's side of one attempt: start the shard, poll it, and fetch its sketch.</summary>
internal sealed class Attempt(IGrainFactory grains, SiloAddress worker, ShardOrder order, PartsFolder parts)
{
    private static readonly TimeSpan PollPeriod = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(500);

    private readonly IShardGrain _grain = grains.GetGrain<IShardGrain>(Guid.NewGuid());

    public Shard Shard => order.Shard;

    /// <summary>What the worker last said.</summary>
    public ShardStatus? Status { get; private set; }

    /// <summary>When it last got further, as a <see cref="Stopwatch"/> timestamp; 0 if it never has.</summary>
    public long LastAdvance { get; private set; }

    public static bool IsNetworkFault(Exception error) =>
        error is OrleansException or TimeoutException or OperationCanceledException or ObjectDisposedException;

    /// <exception cref="BadInputException">The worker found the input at fault.</exception>
    public async Task<Outcome> RunAsync(CancellationToken cancellation)
    {
        var outcome = Outcome.NotStarted;
        try
        {
            RequestContext.Set(IPlacementDirector.PlacementHintKey, worker);
            if (await _grain.StartAsync(order).WaitAsync(cancellation))
            {
                outcome = Outcome.Lost;
                outcome = await FollowAsync(cancellation);
            }
        }
        catch (Exception error) when (IsNetworkFault(error))
        {
            // The outcome so far says what became of it.
        }
        finally
        {
            // Even a start that timed out may have run. If this is lost too, the lease ends the attempt.
            await _grain.ReleaseAsync().WaitAsync(RetryPause, CancellationToken.None)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await Task.Delay(outcome == Outcome.NotStarted ? RetryPause : TimeSpan.Zero, cancellation);
        return outcome;
    }

    private async Task<Outcome> FollowAsync(CancellationToken cancellation)
    {
        while (await InsistAsync(_grain.PollAsync, cancellation) is { } status)
        {
            LastAdvance = status == Status ? LastAdvance : Stopwatch.GetTimestamp();
            Status = status;
            switch (status.State)
            {
                case ShardState.Finished:
                    return await TryFetchAsync(status, cancellation) ? Outcome.Delivered : Outcome.Lost;
                case ShardState.BadInput:
                    throw new BadInputException(status.Error!);
                case ShardState.Unable:
                    return Outcome.Refused;
            }

            await Task.Delay(PollPeriod, cancellation);
        }

        return Outcome.Lost;
    }

    private async Task<bool> TryFetchAsync(ShardStatus status, CancellationToken cancellation)
    {
        await using (var file = parts.Create(Shard))
        {
            while (file.Position < status.SketchBytes)
            {
                var chunk = await InsistAsync(() => _grain.FetchAsync(file.Position), cancellation);
                if (chunk is not { Bytes.Length: > 0 } || Crc32.HashToUInt32(chunk.Bytes) != chunk.Crc32)
                {
                    return false;
                }

                await file.WriteAsync(chunk.Bytes, cancellation);
                LastAdvance = Stopwatch.GetTimestamp();
            }
        }

        return parts.TryAccept(Shard, new(status.Worker, status.Updates, Shard.Length, status.SketchBytes));
    }

    /// <summary>Repeats a call for as long as the worker would keep the attempt without it.</summary>
    private static async Task<T> InsistAsync<T>(Func<Task<T>> call, CancellationToken cancellation)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(RetryPause, cancellation))
        {
            try
            {
                return await call().WaitAsync(cancellation);
            }
            catch (Exception error) when (IsNetworkFault(error) && clock.Elapsed < ShardRun.Lease)
            {
                // It may be only the gateway that has gone, and the next call will take another.
            }
        }
    }
}
