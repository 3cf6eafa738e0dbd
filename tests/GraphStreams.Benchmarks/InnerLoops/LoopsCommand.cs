using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace GraphStreams.Benchmarks.InnerLoops;

/// <summary>Runs BenchmarkDotNet in this process, so that it builds nothing.</summary>
internal static class LoopsCommand
{
    public static Command Create()
    {
        var filter = new Option<string>("--filter")
        {
            Description = "A pattern for the benchmarks' names.",
            DefaultValueFactory = _ => "*",
        };
        var dry = new Option<bool>("--dry") { Description = "Run each once, only to see that it works." };
        var command = new Command("loops", "Time the inner loops with BenchmarkDotNet.") { filter, dry };
        command.SetAction(arguments =>
        {
            var job = (arguments.GetValue(dry) ? Job.Dry : Job.Default).WithToolchain(InProcessEmitToolchain.Instance);
            var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath(Path.Combine("artifacts", "loops"));
            var reports = BenchmarkSwitcher.FromAssembly(typeof(LoopsCommand).Assembly)
                .Run(["--filter", arguments.GetRequiredValue(filter)], config)
                .SelectMany(summary => summary.Reports).ToList();
            return reports.Count > 0 && reports.All(report => report.Success) ? 0 : 1;
        });
        return command;
    }
}
