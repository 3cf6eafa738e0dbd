namespace GraphStreams.Formats;

/// <summary>Reads one format: the header when it is constructed, and then a record at a time.</summary>
internal abstract class FormatReader
{
    /// <summary>The vertices so far. Every record read has its ends among them.</summary>
    public abstract IReadOnlyList<string> Names { get; }

    /// <summary>Whether the header gave every vertex, so that <see cref="Names"/> will not grow.</summary>
    public virtual bool DeclaresVertices => false;

    /// <summary>False if the layout has no place for a weight.</summary>
    public virtual bool MayHaveWeights => true;

    public virtual bool IsUpdateStream => false;

    /// <summary>Whether every record has its <see cref="EdgeRecord.Time"/>, which a window needs.</summary>
    public virtual bool HasTimes => false;

    public abstract bool TryRead(out EdgeRecord record);
}
