using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace GraphStreams.Benchmarks.Comparison;

/// <summary>One finished process: its wall time, its peak resident memory, and what it printed.</summary>
internal sealed record Run(string Command, double Seconds, double Mebibytes, string Output)
{
    /// <summary>Runs a shell command under GNU time. The arguments reach it as they are.</summary>
    public static Run Of(string command, params string[] arguments)
    {
        string report = Path.GetTempFileName();
        try
        {
            string[] line = ["-f", "%M", "-o", report, "sh", "-c", $"exec {command} \"$@\"", "sh", .. arguments];
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(new ProcessStartInfo("time", line) { RedirectStandardOutput = true })!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            double seconds = clock.Elapsed.TotalSeconds;
            string shown = string.Join(' ', [command, .. arguments]);
            var culture = CultureInfo.InvariantCulture;
            return process.ExitCode == 0
                ? new(shown, seconds, long.Parse(File.ReadAllText(report), culture) / 1024.0, output)
                : throw new ComparisonException($"`{shown}` ended with status {process.ExitCode}.");
        }
        catch (Win32Exception error)
        {
            throw new ComparisonException($"GNU time is needed, to measure memory. {error.Message}");
        }
        finally
        {
            File.Delete(report);
        }
    }

    /// <summary>A field of the JSON object that the process printed.</summary>
    public T Field<T>(string name)
    {
        try
        {
            return JsonElement.Parse(Output).GetProperty(name).Deserialize<T>() ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw new ComparisonException($"`{Command}` did not print a JSON object with a valid \"{name}\".");
        }
    }
}
