namespace GraphStreams.Cluster.Workers;

/// <summary>What a worker is called, may read, and may use; and where it says what it is doing.</summary>
internal sealed record WorkerSettings(string Name, DataFolder Data, int Threads, Action<string> Log);

/// <summary>Holds one attempt at a time, so that a worker's memory is one sketch.</summary>
internal sealed class WorkerDesk(WorkerSettings settings) : IDisposable
{
    private readonly Lock _lock = new();
    private (Guid Key, ShardRun Run)? _current;

    public bool TryStart(Guid key, ShardOrder order)
    {
        lock (_lock)
        {
            if (_current is { Run.IsOver: false } busy)
            {
                return busy.Key == key;
            }

            _current = (key, new ShardRun(order, settings, after: _current?.Run.Work ?? Task.CompletedTask));
            return true;
        }
    }

    public ShardRun? Find(Guid key)
    {
        lock (_lock)
        {
            return _current is { Run.IsOver: false } current && current.Key == key ? current.Run : null;
        }
    }

    public void Dispose() => _current?.Run.Dispose();
}
