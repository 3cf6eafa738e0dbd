namespace GraphStreams.Cluster.Shards;

/// <summary>Counts lines as a reader does: LF, CRLF and CR each end one.</summary>
internal static class LineEnds
{
    private const int BlockBytes = 1 << 16;

    public static long In(ReadOnlySpan<byte> text, bool afterReturn) =>
        text.Count((byte)'\n') + text.Count((byte)'\r') - text.Count("\r\n"u8)
        - (afterReturn && text is [(byte)'\n', ..] ? 1 : 0);

    /// <summary>Reads all that comes before, so it is only for naming the line of an error.</summary>
    public static long Before(long end, InputFile input, Action<long> onRead)
    {
        long lines = 0;
        bool afterReturn = false;
        for (long start = 0; start < end; start += BlockBytes)
        {
            byte[] block = input.Read(start, (int)Math.Min(BlockBytes, end - start));
            lines += In(block, afterReturn);
            afterReturn = block is [.., (byte)'\r'];
            onRead(start);
        }

        return lines;
    }
}
