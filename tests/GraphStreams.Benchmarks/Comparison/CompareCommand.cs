using System.CommandLine;

namespace GraphStreams.Benchmarks.Comparison;

/// <summary>The command behind the table in docs/performance.md.</summary>
internal static class CompareCommand
{
    private static readonly Option<string> Ours = new("--graphstreams")
    {
        Description = "The command that runs our built tool.",
        DefaultValueFactory = _ => "graphstreams",
    };

    private static readonly Option<string[]> Zeppelin = new("--zeppelin")
    {
        Description = "GraphZeppelin's command. If repeated, each row uses the fastest.",
    };

    private static readonly Option<string[]> Igraph = new("--igraph") { Description = "igraph's command." };

    private static readonly Option<string> Scratch = new("--scratch")
    {
        Description = "The folder in which inputs are written, and found again.",
        DefaultValueFactory = _ => Path.Combine("artifacts", "benchmarks"),
    };

    private static readonly Option<string[]> Rows = new Option<string[]>("--rows")
    {
        Description = "The rows to run, if not all.",
        AllowMultipleArgumentsPerToken = true,
    }.AcceptOnlyFromAmong([.. Row.All.Select(row => row.Name)]);

    private static readonly Option<int> Repeats = new("--repeats")
    {
        Description = "How often each side runs.",
        DefaultValueFactory = _ => 3,
    };

    private static readonly Option<long> Seed = new("--seed")
    {
        Description = "Fixes the inputs.",
        DefaultValueFactory = _ => 1,
    };

    private static readonly Option<bool> Growth = new("--growth")
    {
        Description = "Also run ours, once, at ten times the size.",
    };

    private static readonly Option<bool> InputsOnly = new("--inputs-only")
    {
        Description = "Write the inputs and run nothing.",
    };

    public static Command Create()
    {
        var command = new Command("compare", "Run ours and each peer in turn, and print a Markdown table.")
        {
            Ours, Zeppelin, Igraph, Scratch, Rows, Repeats, Seed, Growth, InputsOnly,
        };
        command.SetAction(Compare);
        return command;
    }

    private static void Compare(ParseResult arguments)
    {
        int repeats = arguments.GetValue(Repeats);
        if (repeats < 1)
        {
            throw new ComparisonException("--repeats must be at least 1.");
        }

        bool growth = arguments.GetValue(Growth);
        var inputs = new Inputs(arguments.GetRequiredValue(Scratch), arguments.GetValue(Seed));
        string[] names = arguments.GetValue(Rows) ?? [];
        List<Row> rows = [.. Row.All.Where(row => names.Length == 0 || names.Contains(row.Name))];
        if (arguments.GetValue(InputsOnly))
        {
            rows.Concat(growth ? rows.Select(row => row.TenTimes()) : []).ToList().ForEach(row => inputs.For(row));
            return;
        }

        List<Result> results = [];
        try
        {
            foreach (var row in rows)
            {
                var option = row.Work == Work.Sketch ? Zeppelin : Igraph;
                if (arguments.GetValue(option) is [_, ..] peer)
                {
                    var contest = new Contest(row, inputs, arguments.GetRequiredValue(Ours), peer);
                    results.Add(contest.Measure(repeats, growth));
                }
                else
                {
                    Console.Error.WriteLine($"{row.Name}: skipped, since {option.Name} was not given");
                }
            }
        }
        finally
        {
            // A row that fails does not cost the minutes spent on those before it.
            if (results.Count > 0)
            {
                Table.PrintHead(repeats, arguments.GetValue(Seed));
                results.ForEach(Table.Print);
            }
        }
    }
}
