using System.Text.Json.Nodes;

namespace GraphStreams.Cli.Tests.Support;

/// <summary>The real course, run once for all the tests that read its site.</summary>
public sealed class BuiltSite : IAsyncLifetime
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("graphstreams-site-").FullName;

    public Finished Run { get; private set; } = null!;

    public Dictionary<string, string> NotebooksBefore { get; } =
        Repository.PageNames.ToDictionary(name => name, name => File.ReadAllText(Repository.Lecture(name)));

    public JsonNode ReportOn(string lecture) =>
        Run.Json["notebooks"]!.AsArray().Single(notebook => (string?)notebook!["name"] == lecture)!;

    public string PathOf(string page) => Path.Combine(Folder, $"{page}.html");

    public async Task InitializeAsync() =>
        Run = await ChildProcess.RunToolAsync(Repository.Root, "course", "--out", Folder, "--json");

    public Task DisposeAsync()
    {
        Directory.Delete(Folder, recursive: true);
        return Task.CompletedTask;
    }
}

[CollectionDefinition(nameof(BuiltSite))]
public sealed class SharesBuiltSite : ICollectionFixture<BuiltSite>;
