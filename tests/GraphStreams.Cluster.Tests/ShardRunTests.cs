using GraphStreams.Cluster.Shards;
using GraphStreams.Cluster.Tests.Support;
using GraphStreams.Cluster.Workers;

namespace GraphStreams.Cluster.Tests;

public sealed class ShardRunTests : Bench
{
    [Fact]
    public async Task Polling_without_a_pause_leaves_the_sketch_whole()
    {
        File.WriteAllLines(PathOf(Input), Updates(5000));
        await Plain().EndsWithAsync(0);
        byte[] expected = File.ReadAllBytes(PathOf("plain.sketch"));
        using var input = new InputFile(PathOf(Input), Input);
        int samplers = Sketches.SketchShape.For(64, 1e-18, Constants.Theory).Samplers;
        var order = new ShardOrder(
            Input, PathOf(Input), new(input.Stamp, 64, samplers, 7, null, null, false), new(1, 0, input.Stamp.Length));

        for (int repeat = 0; repeat < 20; repeat++)
        {
            using var run = new ShardRun(order, new("here", new DataFolder(Folder), 1, _ => { }), Task.CompletedTask);
            while (run.Status().State == ShardState.Running)
            {
                Thread.Yield();
            }

            Assert.True(expected.SequenceEqual([.. run.Fetch(0).Bytes, .. run.Fetch(Chunk.MostBytes).Bytes]));
        }
    }
}
