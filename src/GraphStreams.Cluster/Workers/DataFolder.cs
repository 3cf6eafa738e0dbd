using GraphStreams.Cluster.Shards;
using GraphStreams.Formats;

namespace GraphStreams.Cluster.Workers;

/// <summary>The one folder under which a worker reads. A link that leads out of it is not followed.</summary>
internal sealed class DataFolder(string path)
{
    private readonly string _root = Directory.Exists(path)
        ? FileIdentity.RealPath(path)
        : throw new UsageException($"--data needs a folder, and there is none at \"{path}\".");

    /// <summary>Opens the coordinator's own path, or else the path as it was typed, taken from this folder.</summary>
    public InputFile Open(ShardOrder order)
    {
        string? found = ((string[])[order.FullPath, order.Name])
            .Select(candidate => FileIdentity.RealPath(Path.Combine(_root, candidate)))
            .FirstOrDefault(candidate => Contains(candidate) && File.Exists(candidate));
        var input = new InputFile(
            found ?? throw new UsageException($"{order.Name} is not under its --data folder, {_root}."), order.Name);
        if (input.Stamp != order.Recipe.Input)
        {
            input.Dispose();
            throw new UsageException($"its {order.Name} differs from the coordinator's.");
        }

        return input;
    }

    private bool Contains(string realPath) =>
        Path.GetDirectoryName(realPath) is { } parent && (FileIdentity.Paths.Equals(parent, _root) || Contains(parent));
}
