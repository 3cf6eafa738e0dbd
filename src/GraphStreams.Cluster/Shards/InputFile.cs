using GraphStreams.Formats;

namespace GraphStreams.Cluster.Shards;

/// <summary>An open input, which notices if it is changed or replaced.</summary>
internal sealed class InputFile : IDisposable
{
    private readonly string _path;

    /// <param name="path">Where it is.</param>
    /// <param name="name">What messages call it.</param>
    public InputFile(string path, string name)
    {
        (_path, Name) = (path, name);
        Stream = File.Exists(path)
            ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
            : throw new UsageException($"there is no file \"{name}\".");
        if (!Stream.CanSeek)
        {
            Stream.Dispose();
            throw new UsageException($"{name} is a pipe, but each worker reads its own range. Save it to a file.");
        }

        Written = File.GetLastWriteTimeUtc(Stream.SafeFileHandle);
        Stamp = InputStamp.Of(Stream);
    }

    public string Name { get; }

    public FileStream Stream { get; }

    public InputStamp Stamp { get; }

    public DateTime Written { get; }

    public void ThrowIfChanged()
    {
        var now = new FileInfo(FileIdentity.RealPath(_path));
        if (!now.Exists || now.Length != Stamp.Length || now.LastWriteTimeUtc != Written)
        {
            throw new BadInputException($"{Name} changed while it was being sketched. Run again once it is finished.");
        }
    }

    public byte[] Read(long start, int most)
    {
        byte[] bytes = new byte[Math.Clamp(Stamp.Length - start, 0, most)];
        return bytes[..RandomAccess.Read(Stream.SafeFileHandle, bytes, start)];
    }

    public void Dispose() => Stream.Dispose();
}
