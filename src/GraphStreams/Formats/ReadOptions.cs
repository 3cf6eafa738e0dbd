namespace GraphStreams.Formats;

/// <summary>How to read a graph file, where the defaults will not do.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// A format's name as <c>--format</c> takes it, such as <c>edgelist</c>, <c>csv</c> or <c>metis</c>; or null, to
    /// tell the format from the contents.
    /// </summary>
    public string? Format { get; init; }

    /// <summary>
    /// The columns of a table, as <c>SOURCE,TARGET[,WEIGHT[,TIME]]</c>, each by its name or by its number from 1. With
    /// two, or with the third left empty, the graph is unweighted. Null finds them from the header.
    /// </summary>
    public string? Columns { get; init; }

    /// <summary>Is told of each assumption made about a file that could be read in more than one way.</summary>
    public Action<string>? OnNote { get; init; } = DefaultOnNote;

    /// <summary>Set by a notebook, where a plain call should show its notes. The library alone prints none.</summary>
    internal static Action<string>? DefaultOnNote { get; set; }

    /// <summary>Whether a repeated pair adds its weights, instead of keeping the lightest.</summary>
    public bool SumRepeats { get; init; }

    /// <summary>
    /// Makes timed contacts an update stream in which each is present for this long, in the file's unit of time, as
    /// <see cref="UpdateStreams.SlidingWindow"/> does. The final state is the window that ends at the last contact.
    /// </summary>
    public long? Window
    {
        get;
        init => field = value is null or > 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Window), value, "A window must be longer than 0.");
    }

    /// <summary>The number of vertices, if the caller knows it. Those that the file never names are isolated.</summary>
    internal int? VertexCount { get; init; }

    /// <summary>Whether a negative weight is an error, as it is for distances and cuts.</summary>
    internal bool RefuseNegativeWeights { get; init; }

    /// <summary>False leaves every line to the general path, against which the fast one is checked.</summary>
    internal bool ScansPlainRows { get; init; } = true;
}
