using System.Text.Json.Nodes;
using GraphStreams.Cli.Tests.Support;

namespace GraphStreams.Cli.Tests.Saving;

internal static class SavedNotebook
{
    private const string PathOrProcess =
        @"(?i)(?<![\w.…/<])/(?:home|users|root|tmp|var|usr|opt|mnt)/|\b[a-z]:\\\w|\b(?:pid|process ?id)\b|localhost:";

    public static List<JsonNode> Outputs(string path) =>
        [.. Repository.Cells(path).SelectMany(cell => cell["outputs"]?.AsArray() ?? []).OfType<JsonNode>()];

    public static string Text(string path) => string.Concat(
        from output in Outputs(path)
        from data in output["data"]!.AsObject()
        where data.Key != "image/png"
        select Repository.Text(data.Value));

    public static void AssertFitToPublish(string path)
    {
        Assert.InRange(new FileInfo(path).Length, 1, 400_000);
        Assert.All(Outputs(path), output =>
        {
            Assert.Equal(["data", "metadata", "output_type"], output.AsObject().Select(field => field.Key));
            Assert.Equal("display_data", (string?)output["output_type"]);
            Assert.Matches("^(text/(html|plain|markdown)|image/png)$", Assert.Single(output["data"]!.AsObject()).Key);
        });
        Assert.DoesNotMatch("(?i)<script|javascript:", Text(path));
        Assert.DoesNotMatch(PathOrProcess, Text(path));
        Assert.DoesNotContain(Repository.Root + Path.DirectorySeparatorChar, Text(path));
    }
}
