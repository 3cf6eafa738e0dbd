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
    private static readonly (string Name, Func<Command> Create)[] Commands =
    [
        ("new", CourseCommands.NewCommand.Create),
        ("course", CourseCommands.CourseCommand.Create),
        ("reproduce", Reproduce.ReproduceCommand.Create),
        ("lab", CourseCommands.LabCommand.Create),
        ("check", CourseCommands.CheckCommand.Create),
        ("refresh", Saving.RefreshCommand.Create),
        ("grade", Grading.GradeCommand.Create),
        (Running.KernelHost.CommandName, Running.KernelHost.Command),
        (Grading.CompilerHost.CommandName, Grading.CompilerHost.Command),
        (Grading.AnswerHost.CommandName, Grading.AnswerHost.Command),
        ("stats", ExactCommands.Stats),
        ("components", ConnectivityCommands.Components),
        ("bipartite", ConnectivityCommands.Bipartite),
        ("certificate", ConnectivityCommands.Certificate),
        ("mincut", MinCutCommand.Create),
        ("msf", MsfCommand.Create),
        ("spanner", SpannerCommand.Create),
        ("sketch", SketchCommands.SketchFileCommands.Create),
        ("sparsify", SparsifyCommand.Create),
        ("generate", GenerateCommand.Create),
        ("convert", ConvertCommand.Create),
    ];

    public static async Task<int> RunAsync(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // A RootCommand would take its name from the assembly, not from what users type.
        var root = new Command("graphstreams", "A course on graph streaming, and its algorithms on your own graph.")
        {
            GlobalOptions.Json,
            GlobalOptions.Seed,
            GlobalOptions.Threads,
            new HelpOption(),
            new VersionOption(),
        };

        // Setting up every command takes longer than some take to run.
        var named = Array.FindAll(Commands, command => command.Name == args.FirstOrDefault());
        foreach (var (_, create) in named.Length > 0 ? named : Commands)
        {
            root.Add(create());
        }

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
