using GraphStreams.Cli.GraphCommands;
using GraphStreams.Formats;

namespace GraphStreams.Cli.SketchCommands;

/// <summary>Reads a shard's updates between <see cref="VertexIds"/>.</summary>
internal static class ShardIds
{
    public static IEnumerable<ReadOnlyMemory<EdgeUpdate>> UpdateBlocks(GraphInput input)
    {
        var ids = new VertexIds(input.Format, input.Names, input.Error);
        if (ids.CountsFromOne)
        {
            Output.Note($"{input.FileName} counts its vertices from 1, so its vertex 1 is id 0.");
        }

        return ids.AreTheReaders ? input.UpdateBlocks() : Renumbered(input, ids);
    }

    // A record at a time, so that a name which is no id is reported at its own line.
    private static IEnumerable<ReadOnlyMemory<EdgeUpdate>> Renumbered(GraphInput input, VertexIds ids)
    {
        var block = new EdgeUpdate[GraphInput.BlockLength];
        int count = 0;
        foreach (var update in input.Updates())
        {
            block[count++] = ids.Renumbered(update);
            if (count == block.Length)
            {
                yield return block;
                count = 0;
            }
        }

        yield return block.AsMemory(0, count);
    }
}
