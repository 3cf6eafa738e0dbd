using GraphStreams.Cli.GraphCommands;
using GraphStreams.Formats.Zeppelin;

namespace GraphStreams.Cli.SketchCommands;

/// <summary>
/// Takes a shard's vertices by the integers that name them. A reader numbers them as they appear, on which two shards
/// would disagree.
/// </summary>
internal sealed class ShardIds(GraphInput input, int vertexCount)
{
    private readonly int?[] _ids = new int?[vertexCount];

    public void ReadUpdates(Action<ReadOnlySpan<EdgeUpdate>> take)
    {
        bool countsFromOne = input.Format is "mtx" or "dimacs" or "metis" or "pajek";
        if (countsFromOne)
        {
            Output.Note($"{input.FileName} counts its vertices from 1, so its vertex 1 is id 0.");
        }

        if (countsFromOne || input.Names is IdNames)
        {
            input.ReadUpdates(take);
            return;
        }

        // A record at a time, so that a name which is no id is reported at its own line.
        var block = new EdgeUpdate[GraphInput.BlockLength];
        int count = 0;
        foreach (var update in input.Updates())
        {
            block[count++] = update with { Edge = new(IdOf(update.Edge.U), IdOf(update.Edge.V)) };
            if (count == block.Length)
            {
                take(block);
                count = 0;
            }
        }

        take(block.AsSpan(0, count));
    }

    private int IdOf(int vertex) => _ids[vertex] ??= Parse(input.Names[vertex]);

    private int Parse(string name) =>
        IdNames.TryParse(name, vertexCount, out int id)
            ? id
            : throw input.Error($"\"{name}\" is not an id. With --vertices {vertexCount}, the ids are the integers "
                + $"0 to {vertexCount - 1}, without leading zeros.");
}
