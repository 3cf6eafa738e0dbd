namespace GraphStreams.Cli.Tests.GraphCommands;

public sealed class InstructionSetTests : Workbench
{
    [Fact]
    public void Results_keep_their_bytes_as_the_wider_instructions_are_switched_off()
    {
        _ = Run("generate random -n 1200 -m 30000 --churn 5000 -o updates.txt --json")["updates"];
        _ = Run("generate random -n 1200 -m 30000 --order shuffled -o edges.txt --json")["edges"];
        byte[] Results(int threads)
        {
            _ = Run($"sketch build updates.txt --vertices 1200 --threads {threads} -o s --json")["bytes"];
            _ = Run($"spanner edges.txt --stretch 3 --algorithm baswana-sen --threads {threads} -o t.el --json")
                ["kept"];
            return [.. File.ReadAllBytes(PathOf("s")), .. File.ReadAllBytes(PathOf("t.el"))];
        }

        byte[] widest = Results(threads: 1);
        foreach (var (index, instructions) in ((string[])["AVX512", "AVX2", "HWIntrinsic"]).Index())
        {
            Variables[$"DOTNET_Enable{instructions}"] = "0";
            Assert.True(widest.SequenceEqual(Results(threads: index + 2)), $"They differ without {instructions}.");
        }
    }
}
