using GraphStreams.Cluster.Shards;

namespace GraphStreams.Cluster.Coordination;

/// <summary>What one worker contributed: the bytes of the input that it read, and of the sketches it sent.</summary>
internal sealed record WorkerReport(string Worker, int Shards, long Updates, long Bytes, long SketchBytes);

/// <summary>What <c>build</c> prints. Each shard counts once, for the worker whose sketch of it was used.</summary>
internal sealed record BuildReport(
    int Vertices, long Updates, long Bytes, long Seed, int Shards, int ResumedShards, WorkerReport[] Workers)
{
    public static BuildReport Of(Recipe recipe, long bytes, int resumed, Receipt[] receipts) => new(
        recipe.Vertices, receipts.Sum(one => one.Updates), bytes, recipe.Seed, receipts.Length, resumed,
        [
            .. from receipt in receipts
               group receipt by receipt.Worker into own
               orderby own.Key
               select new WorkerReport(
                   own.Key, own.Count(), own.Sum(one => one.Updates), own.Sum(one => one.BytesRead),
                   own.Sum(one => one.SketchBytes)),
        ]);

    public void Print(bool json)
    {
        if (json)
        {
            Output.Json(this);
            return;
        }

        int width = Workers.Max(one => one.Worker.Length);
        Console.WriteLine($"{"worker".PadRight(width)}  shards  {"updates",17}  {"bytes read",17}  {"bytes sent",17}");
        foreach (var (worker, shards, updates, read, sent) in Workers)
        {
            Console.WriteLine($"{worker.PadRight(width)}  {shards,6}  {updates,17:N0}  {read,17:N0}  {sent,17:N0}");
        }

        Console.WriteLine($"Wrote {Bytes:N0} bytes: {Updates:N0} updates on {Vertices:N0} vertices, with seed {Seed}.");
    }
}
