using GraphStreams.Cli.GraphCommands;
using GraphStreams.Formats;

namespace GraphStreams.Cli.SketchCommands;

/// <summary>Reads a shard's updates between <see cref="VertexIds"/>.</summary>
internal static class ShardIds
{
    public static void ReadUpdates(GraphInput input, Action<ReadOnlySpan<EdgeUpdate>> take)
    {
        var ids = new VertexIds(input.Format, input.Names, input.Error);
        if (ids.CountsFromOne)
        {
            Output.Note($"{input.FileName} counts its vertices from 1, so its vertex 1 is id 0.");
        }

        if (ids.AreTheReaders)
        {
            input.ReadUpdates(take);
            return;
        }

        // A record at a time, so that a name which is no id is reported at its own line.
        var block = new EdgeUpdate[GraphInput.BlockLength];
        int count = 0;
        foreach (var update in input.Updates())
        {
            block[count++] = ids.Renumbered(update);
            if (count == block.Length)
            {
                take(block);
                count = 0;
            }
        }

        take(block.AsSpan(0, count));
    }
}
