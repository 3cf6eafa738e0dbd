using System.Text.RegularExpressions;
using GraphStreams.Cli.Tests.Support;

namespace GraphStreams.Cli.Tests.Install;

public sealed class NewCommandTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("graphstreams-new-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public async Task It_lays_out_every_lecture_with_all_that_it_links_to_and_no_solution()
    {
        (await ChildProcess.RunToolAsync(_folder, "new", ".")).Expect(0);

        Assert.Equal(Repository.PageNames, Directory.GetFiles(_folder, "*.ipynb", SearchOption.AllDirectories)
            .Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal));
        Assert.Equal(DataFiles(Repository.Root), DataFiles(_folder));
        Assert.True(File.Exists(In("notebooks/.lib/references.csx")));
        var links =
            from name in Repository.PageNames
            from cell in Repository.Cells(In($"notebooks/{name}.ipynb"))
            where (string?)cell["cell_type"] == "markdown"
            from link in Regex.Matches(Repository.Text(cell["source"]), @"\]\(([\w./-]+\.(?:md|ipynb))[#)]")
            select link.Groups[1].Value;
        Assert.Contains("../data/SOURCES.md", links);
        Assert.All(links, link => Assert.True(File.Exists(In($"notebooks/{link}")), link));
    }

    [Fact]
    public async Task Run_again_it_adds_what_is_missing_and_names_what_it_left()
    {
        const string Changed = "notebooks/02-connectivity.ipynb";
        (await ChildProcess.RunToolAsync(_folder, "new", ".")).Expect(0);
        File.WriteAllText(In(Changed), "my work");
        File.Delete(In("data/karate.mtx"));
        File.Delete(In("data/lesmis.gml"));
        Directory.CreateDirectory(In("data/lesmis.gml"));

        var again = (await ChildProcess.RunToolAsync(_folder, "new", ".", "--json")).Expect(0);
        var forPeople = (await ChildProcess.RunToolAsync(_folder, "new", ".")).Expect(0);

        Assert.Equal("""["data/karate.mtx"]""", again.Json["added"]!.ToJsonString());
        Assert.Equal($"""["data/lesmis.gml","{Changed}"]""", again.Json["kept"]!.ToJsonString());
        Assert.Contains(Changed, forPeople.Output);
        Assert.Equal("my work", File.ReadAllText(In(Changed)));
        Assert.Equal(
            File.ReadAllBytes(Path.Combine(Repository.Root, "data", "karate.mtx")),
            File.ReadAllBytes(In("data/karate.mtx")));
    }

    [Fact]
    public async Task File_is_refused_as_the_folder()
    {
        File.WriteAllText(In("notes.txt"), "mine");

        var run = (await ChildProcess.RunToolAsync(_folder, "new", "notes.txt")).Expect(2);

        Assert.Contains("\"notes.txt\" is not a folder", run.Errors);
        Assert.Equal("mine", File.ReadAllText(In("notes.txt")));
    }

    private static IEnumerable<string> DataFiles(string root) =>
        Directory.GetFiles(Path.Combine(root, "data"), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path)).Order();

    private string In(string name) => Path.Combine(_folder, name);
}
