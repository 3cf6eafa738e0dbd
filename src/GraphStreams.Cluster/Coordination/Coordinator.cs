using System.Diagnostics;
using GraphStreams.Cluster.Shards;
using GraphStreams.Cluster.Workers;

namespace GraphStreams.Cluster.Coordination;

/// <summary>Offers each unfinished shard to an idle worker, until all are in the parts folder.</summary>
/// <param name="grains">The connected client.</param>
/// <param name="roster">Who is alive.</param>
/// <param name="input">Watched for changes.</param>
/// <param name="parts">Takes the sketches.</param>
/// <param name="patience">How long to go on while no shard advances, beyond the time that recovery takes.</param>
internal sealed class Coordinator(
    IGrainFactory grains, Roster roster, InputFile input, PartsFolder parts, TimeSpan patience)
{
    // A shard that brings down each worker that takes it would otherwise go round for ever.
    private const int MostLosses = 10;
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);

    // One silent worker can hold up calls to the others, until they have agreed to expel it.
    private static readonly TimeSpan TimeToExpel = TimeSpan.FromSeconds(30);

    private readonly Dictionary<SiloAddress, (Attempt Attempt, Task<Outcome> Outcome)> _running = [];
    private readonly Dictionary<string, string> _refusals = [];
    private readonly Dictionary<Shard, int> _losses = [];
    private readonly PriorityQueue<Shard, int> _waiting = new();
    private long _lastAdvance = Stopwatch.GetTimestamp();
    private long _bytesDone;

    public async Task RunAsync(
        Recipe recipe, Shard[] shards, IProgress<double> progress, CancellationToken cancellation)
    {
        _bytesDone = parts.Receipts.Keys.Sum(shard => shard.Length);
        _waiting.EnqueueRange(shards.Except(parts.Receipts.Keys).Select(shard => (shard, shard.Number)));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            while (_waiting.Count + _running.Count > 0)
            {
                Offer(recipe, stop.Token);
                await Task.WhenAny([.. _running.Values.Select(one => one.Outcome), Task.Delay(Tick, stop.Token)]);
                cancellation.ThrowIfCancellationRequested();
                input.ThrowIfChanged();
                ThrowIfStuck();
                await SettleAsync(shards.Length);

                long underWay = _running.Values.Sum(one => one.Attempt.Status?.BytesRead ?? 0);
                progress.Report((double)(_bytesDone + underWay) / Math.Max(1, input.Stamp.Length));
            }
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(_running.Values.Select(one => (Task)one.Outcome))
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static string NameOf(SiloAddress worker) => $"{worker.Endpoint}";

    private void Offer(Recipe recipe, CancellationToken cancellation)
    {
        foreach (var worker in roster.Workers.Where(one => !_refusals.ContainsKey(NameOf(one))))
        {
            if (!_running.ContainsKey(worker) && _waiting.TryDequeue(out var shard, out _))
            {
                var order = new ShardOrder(input.Name, input.Stream.Name, recipe, shard);
                var attempt = new Attempt(grains, worker, order, parts);
                _running[worker] = (attempt, attempt.RunAsync(cancellation));
            }
        }
    }

    private async Task SettleAsync(int shardCount)
    {
        foreach (var (worker, (attempt, ended)) in _running.Where(one => one.Value.Outcome.IsCompleted).ToList())
        {
            _running.Remove(worker);
            var (shard, outcome) = (attempt.Shard, await ended);
            string name = attempt.Status?.Worker ?? NameOf(worker);
            if (outcome == Outcome.Delivered)
            {
                _bytesDone += shard.Length;
                if (Console.IsErrorRedirected)
                {
                    Console.Error.WriteLine($"shard {shard.Number} of {shardCount} came from {name}");
                }

                continue;
            }

            _waiting.Enqueue(shard, shard.Number);
            if (outcome == Outcome.Refused && _refusals.TryAdd(name, attempt.Status!.Error!) && HasWillingWorker())
            {
                Output.Warn($"going on without {name}: {attempt.Status.Error}");
            }
            else if (outcome == Outcome.Lost)
            {
                _losses[shard] = _losses.GetValueOrDefault(shard) + 1;
                Output.Warn(_losses[shard] < MostLosses
                    ? $"lost shard {shard.Number} with {name}. It will be built again."
                    : throw new IOException($"shard {shard.Number} was lost {MostLosses} times. See workers' logs."));
            }
        }
    }

    private bool HasWillingWorker() => roster.Workers.Any(worker => !_refusals.ContainsKey(NameOf(worker)));

    private void ThrowIfStuck()
    {
        if (_refusals.Count > 0 && _running.Count == 0 && roster.Workers.Count > 0 && !HasWillingWorker())
        {
            var (worker, reason) = _refusals.Last();
            throw new IOException($"no worker can do this build. At {worker}, {reason}");
        }

        _lastAdvance = _running.Values.Select(one => one.Attempt.LastAdvance).Append(_lastAdvance).Max();
        if (Stopwatch.GetElapsedTime(_lastAdvance) > patience + TimeToExpel)
        {
            throw new IOException($"no shard has advanced for {(patience + TimeToExpel).TotalSeconds} s (see "
                + "--timeout): the workers are gone, or busy with another build. Run the same command to resume.");
        }
    }
}
