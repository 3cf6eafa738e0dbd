using System.CommandLine;
using GraphStreams.Cluster.Commands;

// Sketching keeps a thread busy on every core, and Orleans must still answer its probes.
ThreadPool.SetMinThreads(2 * Environment.ProcessorCount + 4, Environment.ProcessorCount);

var root = new Command("graphstreams-cluster", "Sketch one stream on several machines.")
{
    WorkerCommand.Create(),
    BuildCommand.Create(),
};
return await CommandTree.RunAsync(
    root.WithExample("graphstreams-cluster build updates.txt --vertices 1000 -o all.sketch --local 2"), args,
    timeToStop: _ => TimeSpan.FromSeconds(15));
