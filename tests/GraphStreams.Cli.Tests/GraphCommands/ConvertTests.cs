namespace GraphStreams.Cli.Tests.GraphCommands;

public sealed class ConvertTests : Workbench
{
    [Fact]
    public void A_piped_shard_keeps_its_ids_and_deletions_and_so_its_sketch()
    {
        const string Shard = "+ 5 3\n- 1 4\n+ 3 0\n- 5 3\n";

        Assert.Equal(4, Run("convert - --vertices 7 --to zeppelin -o s.bin --json", Shard)["updates"].GetInt32());
        Run("convert s.bin -o s.zeppelin-text");
        Run("sketch build - --vertices 7 -o text.sketch", Shard);
        Run("sketch build s.bin --vertices 7 -o binary.sketch");

        Assert.Equal("7 4\n0 3 5\n1 1 4\n0 0 3\n1 3 5\n", Text("s.zeppelin-text"));
        Assert.Equal(File.ReadAllBytes(PathOf("text.sketch")), File.ReadAllBytes(PathOf("binary.sketch")));
    }

    [Fact]
    public void A_window_is_the_same_stream_when_converted_held_or_sketched()
    {
        Save("c.txt", "t i j\n0 a b\n10 b c\n20 c d\n");

        Run("convert c.txt --window 20 -o u.txt");

        Assert.EndsWith("\n+ a b\n+ b c\n- a b\n+ c d\n", Text("u.txt"));
        Assert.Equal(2, Run("components c.txt --window 20 --json")["components"].GetInt32());
        Assert.Equal(2, Run("components c.txt --window 20 --sketch --json")["components"].GetInt32());
    }

    [Fact]
    public void A_generated_stream_has_nine_bytes_for_each_update()
    {
        Run("generate path -n 10 --churn 20 --format zeppelin -o g.bin");

        Assert.Equal(12 + (9 * (9 + 40)), new FileInfo(PathOf("g.bin")).Length);
    }

    [Theory]
    [InlineData("convert - -o g.zeppelin", "--unweighted")]
    [InlineData("generate path -n 3 --max-weight 5 -o g.zeppelin", "--max-weight")]
    public void Weights_are_refused_and_nothing_is_written(string command, string cause)
    {
        Run(command, "a b 2\n").AssertRefused(cause);

        Assert.Empty(Directory.GetFileSystemEntries(PathOf("")));
    }
}
