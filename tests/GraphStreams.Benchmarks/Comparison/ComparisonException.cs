namespace GraphStreams.Benchmarks.Comparison;

/// <summary>A command failed or gave a wrong answer, so its time means nothing.</summary>
internal sealed class ComparisonException(string message) : Exception(message);
