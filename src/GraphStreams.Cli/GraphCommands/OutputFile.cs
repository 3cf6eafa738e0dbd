using System.Collections;
using System.Runtime.InteropServices;
using GraphStreams.Formats;
using GraphStreams.Formats.GraphMl;

namespace GraphStreams.Cli.GraphCommands;

/// <summary>Where <c>-o</c> points, checked before any work is done.</summary>
internal sealed class OutputFile
{
    public OutputFile(string path, string? input = null)
    {
        Name = path;
        try
        {
            Format = GraphWriter.FormatOf(path);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message);
        }

        ThrowIfUnsafe(path, input);
    }

    public string Name { get; }

    public string Format { get; }

    /// <summary>Refuses to write over a folder or an input.</summary>
    public static void ThrowIfUnsafe(string path, params IEnumerable<string?> inputs)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new UsageException($"{(path.Length == 0 ? "." : path)} is a folder, but -o takes a file.");
        }

        // Where the system has /dev/stdin, it leads to the file that the shell redirected.
        if (inputs.OfType<string>().Any(
            input => FileIdentity.IsSamePath(input == GraphOptions.StandardInput ? "/dev/stdin" : input, path)))
        {
            throw new UsageException($"-o {path} would overwrite the input. Choose another name.");
        }
    }

    /// <summary>Writes the graph, and says what the format could not hold.</summary>
    public void Write(Graph graph)
    {
        if (Format == "graphml" && GraphMlWriter.Obstacle(graph) is { } obstacle)
        {
            throw new UsageException($"{Name}: {obstacle}");
        }

        Uninterrupted(() => GraphFile.Write(Name, graph));
        if (Format is not ("mtx" or "graphml"))
        {
            NoteUnlistedVertices(graph.VertexCount, graph, ", or write .mtx");
        }
        else if (Format == "mtx" && graph.Names is not (null or NumberedVertices))
        {
            Output.Note($"{Name} numbers the vertices from 1, as they first appear. Write .csv to keep their names.");
        }
    }

    public void Write(int vertexCount, IReadOnlyList<EdgeUpdate> updates)
    {
        Uninterrupted(() => GraphWriter.WriteUpdates(Name, updates));
        NoteUnlistedVertices(vertexCount, updates.Select(update => update.Edge), remedy: "");
    }

    /// <summary>Makes a signal wait for the write, whose draft it would strand. A second one does not wait.</summary>
    public static void Uninterrupted(Action write)
    {
        int signals = 0;
        void Delay(PosixSignalContext signal) => signal.Cancel = Interlocked.Increment(ref signals) == 1;
        using (PosixSignalRegistration.Create(PosixSignal.SIGINT, Delay))
        using (PosixSignalRegistration.Create(PosixSignal.SIGTERM, Delay))
        {
            write();
        }

        if (signals > 0)
        {
            throw new OperationCanceledException();
        }
    }

    private void NoteUnlistedVertices(int vertexCount, IEnumerable<Edge> edges, string remedy)
    {
        var isListed = new BitArray(vertexCount);
        int unlisted = vertexCount;
        foreach (var (u, v) in edges)
        {
            unlisted -= (isListed[u] ? 0 : 1) + (isListed[v] ? 0 : 1);
            isListed[u] = isListed[v] = true;
        }

        if (unlisted > 0)
        {
            Output.Note($"{Name} lists only edges, so it leaves out {unlisted:N0} of the vertices. "
                + $"Read it with --vertices {vertexCount}{remedy}.");
        }
    }
}
