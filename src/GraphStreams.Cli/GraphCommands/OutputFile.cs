using System.Collections;
using System.Runtime.InteropServices;
using GraphStreams.Formats;
using GraphStreams.Formats.GraphMl;
using GraphStreams.Formats.Zeppelin;

namespace GraphStreams.Cli.GraphCommands;

/// <summary>Where <c>-o</c> points, checked before any work is done.</summary>
internal sealed class OutputFile
{
    public OutputFile(string path, string? input = null, string? format = null)
    {
        Name = path;
        try
        {
            Format = format ?? GraphWriter.FormatOf(path);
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

        if (GraphWriter.IsZeppelin(Format))
        {
            Write(graph.VertexCount, graph.Select(edge => EdgeUpdate.Insert(edge)), graph.Names);
            return;
        }

        Uninterrupted(() => GraphWriter.Write(Name, Format, graph));
        if (Format is not ("mtx" or "graphml"))
        {
            var listed = new ListedVertices(graph.VertexCount);
            foreach (var edge in graph)
            {
                listed.Add(edge);
            }

            NoteUnlisted(listed, ", or write .mtx");
        }
        else if (Format == "mtx" && graph.Names is not (null or NumberedVertices))
        {
            Output.Note($"{Name} numbers the vertices from 1, as they first appear. Write .csv to keep their names.");
        }
    }

    /// <summary>Writes an update stream in one pass, and says what the format could not hold.</summary>
    public void Write(int vertexCount, IEnumerable<EdgeUpdate> updates, IReadOnlyList<string>? names = null)
    {
        var listed = GraphWriter.IsZeppelin(Format) ? null : new ListedVertices(vertexCount);
        Uninterrupted(() => GraphWriter.WriteUpdates(Name, Format, vertexCount, updates.Select(Checked), names));
        if (listed is not null)
        {
            NoteUnlisted(listed, remedy: "");
        }
        else if (IdNames.Renumbering(names) is null)
        {
            Output.Note($"{Name} numbers the vertices from 0, in the input's order. Write .txt to keep their names.");
        }

        EdgeUpdate Checked(EdgeUpdate update)
        {
            listed?.Add(update.Edge);
            return listed is null && update.Edge is { Weight: not 1, IsLoop: false }
                ? throw new UsageException($"{Name} cannot hold weights, as {Format} has none. "
                    + "Write .txt, or drop the input's weights with --unweighted.")
                : update;
        }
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

    private void NoteUnlisted(ListedVertices listed, string remedy)
    {
        if (listed.Unlisted > 0)
        {
            Output.Note($"{Name} lists only edges, so it leaves out {listed.Unlisted:N0} of the vertices. "
                + $"Read it with --vertices {listed.VertexCount}{remedy}.");
        }
    }

    private sealed class ListedVertices(int vertexCount)
    {
        private readonly BitArray _isListed = new(vertexCount);

        public int VertexCount => _isListed.Length;

        public int Unlisted { get; private set; } = vertexCount;

        public void Add(Edge edge)
        {
            Unlisted -= (_isListed[edge.U] ? 0 : 1) + (_isListed[edge.V] || edge.IsLoop ? 0 : 1);
            _isListed[edge.U] = _isListed[edge.V] = true;
        }
    }
}
