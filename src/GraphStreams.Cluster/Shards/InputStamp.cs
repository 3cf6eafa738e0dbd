using System.IO.Hashing;

namespace GraphStreams.Cluster.Shards;

/// <summary>Tells one input from another without reading it all: its length, and a hash of blocks across it.</summary>
/// <remarks>It has no time of writing, on which the copies that different machines hold need not agree.</remarks>
[GenerateSerializer]
internal sealed record InputStamp(long Length, ulong Hash)
{
    private const int Blocks = 64, BlockBytes = 1 << 14;

    public static InputStamp Of(FileStream file)
    {
        var hash = new XxHash3();
        byte[] block = new byte[BlockBytes];
        long length = file.Length, lastStart = Math.Max(0, length - BlockBytes);
        for (int index = 0; index < Blocks; index++)
        {
            long start = lastStart * index / (Blocks - 1);
            hash.Append(block.AsSpan(0, RandomAccess.Read(file.SafeFileHandle, block, start)));
        }

        return new(length, hash.GetCurrentHashAsUInt64());
    }
}
