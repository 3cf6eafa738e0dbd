using Microsoft.Playwright;

namespace GraphStreams.Cli.Tests.Support;

/// <summary>Opens a deck of slides, and looks it over.</summary>
public static class Decks
{
    private const int SmallestText = 18;

    private static readonly string FindFaults = File.ReadAllText(
        Path.Combine(Repository.Root, "tests", "GraphStreams.Cli.Tests", "Browser", "slide-faults.js"));

    public static async Task<WatchedPage> OpenDeckAsync(
        this Chromium chromium, string site, string name, int width = 1280, int height = 720)
    {
        var watched = await chromium.OpenAsync(Path.Combine(site, "slides", $"{name}.html"), width, height);
        await watched.Page.Locator(".reveal.ready").WaitForAsync();
        return watched;
    }

    /// <summary>Visits every slide, and names overflow, small text, untypeset maths and undrawn charts.</summary>
    public static Task<string[]> FaultsAsync(IPage deck) => deck.EvaluateAsync<string[]>(FindFaults, SmallestText);

    public static ILocator Current(IPage deck) => deck.Locator("section.present:has(> .frame)");

    public static ILocator SlidesOf(IPage deck, int cell) => deck.Locator($"section[data-cells~='{cell}']");

    public static Task GoToAsync(IPage deck, int cell) => SlidesOf(deck, cell).First.EvaluateAsync(
        "slide => { const { h, v } = Reveal.getIndices(slide); Reveal.slide(h, v, -1); }");
}
