namespace GraphStreams.Formats;

/// <summary>A file that cannot be read as a graph. The message names the file, the line and the cause.</summary>
public sealed class GraphFormatException : FormatException
{
    internal GraphFormatException(string fileName, long line, string cause, string? place = null)
        : base($"{fileName}, {place ?? $"line {line}"}: {cause}")
    {
        FileName = fileName;
        Line = line;
        Cause = cause;
    }

    /// <summary>The file, as the caller named it.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, counted from 1. In a binary file it is the record, or 0 for the header.</summary>
    public long Line { get; }

    internal string Cause { get; }
}
