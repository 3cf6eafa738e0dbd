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

    public IEnumerable<EdgeUpdate> Updates()
    {
        if (input.Names is IdNames)
        {
            return input.Updates();
        }

        if (input.Format is "mtx" or "dimacs" or "metis" or "pajek")
        {
            Output.Note($"{input.FileName} counts its vertices from 1, so its vertex 1 is id 0.");
            return input.Updates();
        }

        return input.Updates().Select(update => update with { Edge = new(IdOf(update.Edge.U), IdOf(update.Edge.V)) });
    }

    private int IdOf(int vertex) => _ids[vertex] ??= Parse(input.Names[vertex]);

    private int Parse(string name) =>
        IdNames.TryParse(name, vertexCount, out int id)
            ? id
            : throw input.Error($"\"{name}\" is not an id. With --vertices {vertexCount}, the ids are the integers "
                + $"0 to {vertexCount - 1}, without leading zeros.");
}
