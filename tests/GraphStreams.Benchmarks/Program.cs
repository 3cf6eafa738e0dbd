using System.CommandLine;
using GraphStreams.Benchmarks.Comparison;
using GraphStreams.Benchmarks.InnerLoops;

var root = new RootCommand("Measures GraphStreams beside its peers, and its inner loops on their own.")
{
    CompareCommand.Create(), TimedCall.Create(), LoopsCommand.Create(),
};

try
{
    return root.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is ComparisonException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
