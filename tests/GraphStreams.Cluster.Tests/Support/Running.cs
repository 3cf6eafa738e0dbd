using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace GraphStreams.Cluster.Tests.Support;

/// <summary>A real process, whose lines can be waited for while it runs.</summary>
public sealed class Running : IDisposable
{
    // Only a hang should reach this, even on a busy machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly ConcurrentQueue<string> _printed = [], _errors = [];
    private readonly Process _process;

    public Running(string folder, string program, IEnumerable<string> arguments)
    {
        _process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        _process.OutputDataReceived += (_, line) => _printed.Enqueue(line.Data ?? "");
        _process.ErrorDataReceived += (_, line) => _errors.Enqueue(line.Data ?? "");
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Errors => string.Join('\n', _errors).Trim();

    public JsonNode Json => JsonNode.Parse(string.Concat(_printed))!;

    public async Task SaysAsync(string text)
    {
        for (var clock = Stopwatch.StartNew(); !_errors.Concat(_printed).Any(line => line.Contains(text));)
        {
            Assert.True(!_process.HasExited && clock.Elapsed < Patience, $"It never said \"{text}\".\n{Errors}");
            await Task.Delay(5);
        }
    }

    public async Task<Running> EndsWithAsync(int status)
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        Assert.True(_process.ExitCode == status, $"Exit status {_process.ExitCode}, not {status}.\n{Errors}");
        return this;
    }

    /// <summary>Sends a signal by its name, and fails if the process has already gone.</summary>
    public async Task SignalAsync(string signal)
    {
        using var kill = new Running(".", "/bin/sh", ["-c", $"kill -{signal} {_process.Id}"]);
        await kill.EndsWithAsync(0);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
