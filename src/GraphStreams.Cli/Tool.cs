using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using GraphStreams.Cli.GraphCommands;
using GraphStreams.Formats;
using GraphStreams.Sketches;

namespace GraphStreams.Cli;

/// <summary>The command tree, and the one place where a failure becomes a message and an exit status.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // A RootCommand would take its name from the assembly, not from what users type.
        var root = new Command("graphstreams", "A course on graph streaming, and its algorithms on your own graph.")
        {
            GlobalOptions.Json,
            GlobalOptions.Seed,
            GlobalOptions.Threads,
            CourseCommands.NewCommand.Create(),
            CourseCommands.CourseCommand.Create(),
            Reproduce.ReproduceCommand.Create(),
            CourseCommands.LabCommand.Create(),
            CourseCommands.CheckCommand.Create(),
            Saving.RefreshCommand.Create(),
            Grading.GradeCommand.Create(),
            Running.KernelHost.Command(),
            Grading.CompilerHost.Command(),
            Grading.AnswerHost.Command(),
            new HelpOption(),
            new VersionOption(),
        };

        root.Add(ExactCommands.Stats());
        root.Add(ConnectivityCommands.Components());
        root.Add(ConnectivityCommands.Bipartite());
        root.Add(ConnectivityCommands.Certificate());
        root.Add(MinCutCommand.Create());
        root.Add(MsfCommand.Create());
        root.Add(SpannerCommand.Create());
        root.Add(SketchCommands.SketchFileCommands.Create());
        root.Add(SparsifyCommand.Create());
        root.Add(GenerateCommand.Create());
        root.Add(ConvertCommand.Create());

        HelpExamples.ShowIn(root.WithExample("graphstreams course"));

        // Without response files, an argument that starts with @ is just a name.
        var parsed = root.Parse(args.Length > 0 ? args : ["--help"], new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            return Refuse(UsageError.Describe(parsed));
        }

        var configuration = new InvocationConfiguration { EnableDefaultExceptionHandler = false };
        if (parsed.CommandResult.Command.Name == "lab")
        {
            // After Ctrl+C a command has two seconds, which would strand a Jupyter that is slow to stop.
            configuration.ProcessTerminationTimeout = 2 * Lab.JupyterServer.ShutDownTime;
        }

        try
        {
            Parallelism.MaxThreads = parsed.GetValue(GlobalOptions.Threads);
            return await parsed.InvokeAsync(configuration);
        }
        catch (Exception error)
            when (error is UsageException or GraphFormatException or IOException or UnauthorizedAccessException
                or SketchFileException or SketchTooLargeException or GraphTooLargeException)
        {
            return Refuse(error.Message);
        }
        catch (OperationCanceledException)
        {
            return ExitStatus.Interrupted;
        }
        catch (OutOfMemoryException)
        {
            return Refuse("there is not enough memory for an input of this size.");
        }
    }

    private static int Refuse(string message)
    {
        Console.Error.WriteLine($"error: {Output.Printable(message)}");
        return ExitStatus.BadInput;
    }
}
