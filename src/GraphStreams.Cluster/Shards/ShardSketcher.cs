using System.Buffers.Binary;
using GraphStreams.Formats;
using GraphStreams.Formats.Zeppelin;
using GraphStreams.Sketches;
using static GraphStreams.Formats.Zeppelin.ZeppelinBinaryReader;

namespace GraphStreams.Cluster.Shards;

/// <summary>Sketches one shard. The result depends on nothing but its arguments, so it can be made again.</summary>
/// <remarks>
/// A later shard of a text file is read after the file's opening lines, whose updates are skipped. It then has the
/// header and the layout that a reader of the whole file would find.
/// </remarks>
internal sealed class ShardSketcher(InputFile input, Recipe recipe, Shard shard, Action<long> onRead)
{
    private const int BlockLength = 4096;

    public (ConnectivitySketch Sketch, long Updates) Run()
    {
        var sketch = new ConnectivitySketch(new SketchShape(recipe.Vertices, recipe.Samplers), recipe.Seed);
        try
        {
            return (sketch, Read(sketch.UpdateAll, BlockLength));
        }
        catch (BadInputException)
        {
            // A block does not know which of its lines was at fault, so go again a record at a time.
            input.ThrowIfChanged();
            Read(_ => { }, blockLength: 1);
            throw;
        }
        finally
        {
            // This replaces any other error, which a change would explain.
            input.ThrowIfChanged();
        }
    }

    private long Read(Action<ReadOnlySpan<EdgeUpdate>> take, int blockLength)
    {
        bool isBinary = IsBinary();
        var (opening, range) = shard.Length == input.Stamp.Length ? ([], shard)
            : isBinary ? BinaryPart()
            : (shard.Start == 0 ? [] : Splitting.Opening(input)!, shard);
        long openingLines = isBinary ? 0 : LineEnds.In(opening, afterReturn: false);
        try
        {
            using var reader = (isBinary ? recipe with { Format = ZeppelinReader.Binary } : recipe)
                .Open(new ShardStream(opening, input, range, onRead), input.Name);
            return ReadAfter(openingLines, reader, take, new EdgeUpdate[blockLength]);
        }
        catch (GraphFormatException error)
        {
            long before = shard.Start == 0 || error.Line <= openingLines || blockLength > 1 ? 0
                : isBinary ? (shard.Start - HeaderBytes) / RecordBytes
                : LineEnds.Before(shard.Start, input, onRead) - openingLines;
            throw new BadInputException(before == 0
                ? error.Message
                : $"{input.Name}, {(isBinary ? "record" : "line")} {before + error.Line}: {error.Cause}");
        }
    }

    private long ReadAfter(
        long skippedLines, GraphReader reader, Action<ReadOnlySpan<EdgeUpdate>> take, EdgeUpdate[] block)
    {
        var ids = new VertexIds(reader.Format, reader.Names, reader.Error);
        long updates = 0;
        while (reader.Read(block.AsSpan(0, reader.Line < skippedLines ? 1 : block.Length)) is > 0 and int count)
        {
            if (skippedLines > 0 && reader.Line <= skippedLines)
            {
                continue;
            }

            // A reader ends its block at a negative weight.
            if (block[count - 1].Edge is { Weight: < 0, IsLoop: false } negative && !recipe.Unweighted)
            {
                throw reader.Error(VertexIds.NegativeWeight(negative));
            }

            ids.Renumber(block.AsSpan(0, count));
            take(block.AsSpan(0, count));
            updates += count;
        }

        return updates;
    }

    private bool IsBinary() => recipe.Format?.Equals(ZeppelinReader.Binary, StringComparison.Ordinal)
        ?? Recognises(input.Read(0, SampleBytes), input.Stamp.Length);

    /// <summary>The shard's records, under a header that counts only them.</summary>
    private (byte[] Header, Shard Records) BinaryPart()
    {
        var records = shard with { Start = Math.Max(shard.Start, HeaderBytes) };
        byte[] header = input.Read(0, HeaderBytes);
        BinaryPrimitives.WriteInt64LittleEndian(header.AsSpan(4), records.Length / RecordBytes);
        return (header, records);
    }
}
