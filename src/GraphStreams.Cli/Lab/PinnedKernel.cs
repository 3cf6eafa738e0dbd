using System.Diagnostics;
using System.Text.Json;
using GraphStreams.Cli.Running;

namespace GraphStreams.Cli.Lab;

/// <summary>The course's own copy of the .NET Interactive tool, and the kernelspec that starts it.</summary>
internal static class PinnedKernel
{
    public const string Version = "1.0.712001";

    private const string Package = "Microsoft.dotnet-interactive";

    /// <summary>Installs whatever is missing, and gives the folder to put on <c>JUPYTER_PATH</c>.</summary>
    public static async Task<string> PrepareAsync(CourseFolder course, CancellationToken cancellation)
    {
        string tool = Path.Combine(course.Library, $"dotnet-interactive-{Version}");
        if (FindEntryPoint(tool) is null)
        {
            await InstallAsync(tool, cancellation);
        }

        string entryPoint = FindEntryPoint(tool) ?? throw new UsageException(
            $"{tool} does not hold the kernel. Delete that folder, and run this again.");
        string jupyterPath = Path.Combine(course.Library, "jupyter");
        GeneratedFile.Write(Path.Combine(jupyterPath, "kernels", ".net-csharp", "kernel.json"), Spec(entryPoint));
        return jupyterPath;
    }

    private static string Spec(string entryPoint) => JsonSerializer.Serialize(
        new
        {
            // Without --http-local-only, the kernel runs code for anyone who can reach this machine.
            argv = (string[])
            [
                Dotnet.Executable, entryPoint, "jupyter", "--default-kernel", "csharp", "--http-local-only",
                "{connection_file}",
            ],
            display_name = ".NET (C#)",
            language = "C#",
            env = new
            {
                DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT = "1",
                DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE = "1",

                // As for the tool itself: cells are too brief to repay profiling.
                DOTNET_TieredPGO = "0",
            },
        },
        JsonSerializerOptions.Default);

    private static string? FindEntryPoint(string tool) => Directory.Exists(tool)
        ? Directory.EnumerateFiles(tool, "Microsoft.DotNet.Interactive.App.dll", SearchOption.AllDirectories)
            .FirstOrDefault()
        : null;

    // Installed under another name and then renamed, so that an interrupted download is never taken for the kernel.
    private static async Task InstallAsync(string tool, CancellationToken cancellation)
    {
        Output.Note($"Installing {Package} {Version} into {tool}. Only this first time needs a network.");
        string draft = $"{tool}.{Path.GetRandomFileName()}.tmp";
        var start = new ProcessStartInfo(
            Dotnet.Executable, ["tool", "install", Package, "--version", Version, "--tool-path", draft])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var install = Process.Start(start)!;
        try
        {
            string[] said = await Task.WhenAll(
                install.StandardError.ReadToEndAsync(cancellation),
                install.StandardOutput.ReadToEndAsync(cancellation));
            await install.WaitForExitAsync(cancellation);
            if (install.ExitCode != 0)
            {
                throw new UsageException(
                    $"The kernel could not be installed from NuGet: {string.Concat(said).Trim().Split('\n')[0]}");
            }

            if (!Directory.Exists(tool))
            {
                Directory.Move(draft, tool);
            }
        }
        finally
        {
            install.Kill(entireProcessTree: true);
            await install.WaitForExitAsync(CancellationToken.None);
            if (Directory.Exists(draft))
            {
                Directory.Delete(draft, recursive: true);
            }
        }
    }
}
