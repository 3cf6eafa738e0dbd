using GraphStreams.Formats;

namespace GraphStreams.Benchmarks.Comparison;

/// <summary>The rows' input files, written once for each size and seed.</summary>
internal sealed class Inputs(string folder, long seed)
{
    private const int TextComponents = 4;

    public string For(Row row)
    {
        string extension = row.Work == Work.Sketch ? "zeppelin" : "txt";
        string path = Path.GetFullPath($"{row.Name}-{row.Vertices}-{row.Records}-seed{seed}.{extension}",
            Path.GetFullPath(folder));
        if (File.Exists(path))
        {
            return path;
        }

        Console.Error.WriteLine($"writing {path}");
        var random = new SeededRandom(seed);
        if (row.Work == Work.Sketch)
        {
            GraphFile.WriteUpdates(path, row.Vertices, new ValidStream(row, seed));
        }
        else
        {
            WriteEdges(path, row.IsInMemory
                ? Generate.Random(row.Vertices, row.Records, random).Shuffled(random).Select(edge => (edge.U, edge.V))
                : EdgesWithinClasses(row, random));
        }

        return path;
    }

    // Several components, so that agreeing on their number shows something.
    private static IEnumerable<(int U, int V)> EdgesWithinClasses(Row row, SeededRandom random)
    {
        for (int written = 0; written < row.Records;)
        {
            int u = random.Next(row.Vertices);
            int v = (random.Next(row.Vertices / TextComponents) * TextComponents) + (u % TextComponents);
            if (u != v)
            {
                written++;
                yield return (u, v);
            }
        }
    }

    private static void WriteEdges(string path, IEnumerable<(int U, int V)> edges) =>
        AtomicFile.WriteText(path, writer =>
        {
            foreach (var (u, v) in edges)
            {
                writer.WriteLine($"{u} {v}");
            }
        });
}
