namespace GraphStreams.Cli.GraphCommands;

/// <summary>The bytes of a file or of standard input. A pipe that may be read twice is first copied to disk.</summary>
internal sealed class InputFile(string path) : IDisposable
{
    private Stream? _stream;

    /// <summary>What messages call it.</summary>
    public string Name => path == ReadingOptions.StandardInput ? "standard input" : path;

    /// <summary>Set it before the first read.</summary>
    public bool MayBeReadTwice { get; set; }

    public Stream FromStart()
    {
        if (_stream is null)
        {
            _stream = Open();
            if (!MayBeReadTwice || _stream.CanSeek)
            {
                return _stream;
            }

            using var pipe = _stream;
            _stream = TemporaryFile.Create();
            pipe.CopyTo(_stream);
        }

        _stream.Position = 0;
        return _stream;
    }

    public void Dispose() => _stream?.Dispose();

    private Stream Open() =>
        path == ReadingOptions.StandardInput ? Console.OpenStandardInput()
        : File.Exists(path) ? File.OpenRead(path)
        : Directory.Exists(path) ? throw new UsageException($"{path} is a folder, not a graph file.")
        : throw new UsageException($"there is no file \"{path}\".");
}
