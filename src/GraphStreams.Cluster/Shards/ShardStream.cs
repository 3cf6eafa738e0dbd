using GraphStreams.Formats.Text;

namespace GraphStreams.Cluster.Shards;

/// <summary>Some opening bytes and then a range of a file, which together read as a file of their own.</summary>
internal sealed class ShardStream(ReadOnlyMemory<byte> opening, InputFile input, Shard range, Action<long> onRead)
    : ForwardStream
{
    private ReadOnlyMemory<byte> _opening = opening;
    private long _next = range.Start;

    public override int Read(Span<byte> buffer)
    {
        if (!_opening.IsEmpty)
        {
            return Take(ref _opening, buffer);
        }

        buffer = buffer[..(int)Math.Min(buffer.Length, range.End - _next)];
        int count = RandomAccess.Read(input.Stream.SafeFileHandle, buffer, _next);
        _next += count;
        onRead(_next - range.Start);
        return count;
    }
}
