using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace GraphStreams.Cli.Tests.Support;

/// <summary>A page, with every error, warning and failed or outside request that it has caused.</summary>
public sealed record WatchedPage(IPage Page, ConcurrentQueue<string> Problems) : IAsyncDisposable
{
    public async ValueTask DisposeAsync() => await Page.Context.CloseAsync();
}

/// <summary>The installed Chromium, started on first use, and cut off from everything but files and loopback.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public static string Executable
    {
        get
        {
            string? found = Environment.GetEnvironmentVariable("GRAPHSTREAMS_BROWSER")
                ?? Machine.Find("chromium", "chromium-browser", "google-chrome", "chrome");
            Skip.If(found is null, "No Chromium or Chrome is on the PATH, and GRAPHSTREAMS_BROWSER is not set.");
            return found;
        }
    }

    public async Task<WatchedPage> OpenAsync(string address, int width = 1280, int height = 800)
    {
        string executable = Executable;
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable });

        var problems = new ConcurrentQueue<string>();
        var viewport = new ViewportSize { Width = width, Height = height };
        var context = await _browser.NewContextAsync(new() { ViewportSize = viewport });
        context.SetDefaultTimeout(120_000);
        await context.RouteAsync(url => new Uri(url) is { IsFile: false, IsLoopback: false }, async route =>
        {
            problems.Enqueue($"outside request: {route.Request.Url}");
            await route.AbortAsync();
        });

        var page = await context.NewPageAsync();
        page.PageError += (_, error) => problems.Enqueue($"uncaught: {error}");
        page.RequestFailed += (_, request) => problems.Enqueue($"failed request: {request.Url}");
        page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning")
            {
                problems.Enqueue($"console {message.Type}: {message.Text}");
            }
        };
        await page.GotoAsync(new Uri(address).AbsoluteUri);
        return new WatchedPage(page, problems);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }
}
