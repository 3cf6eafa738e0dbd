using GraphStreams.Formats;

namespace GraphStreams.Tests.Formats;

public sealed class ColumnChoiceTests
{
    private const string Flights = "Flights in May\nflight,Dep,Arr,seats,km\nX1,a,b,90,400\nX2,b,c,80,500\n";

    [Theory]
    [InlineData(Flights, "dep,arr,km", "a-b:400 b-c:500")]
    [InlineData(Flights, "Dep,3", "a-b b-c")]
    [InlineData(Flights, "2,3,4", "a-b:90 b-c:80")]
    [InlineData("source,target,weight\na,b,4\n", "1,2", "a-b")]
    [InlineData("\"x, y\";z\na;b\n", "\"x, y\",z", "a-b")]
    [InlineData("7 a b x 2\n8 b c y 3\n", "2,3,5", "a-b:2 b-c:3")]
    [InlineData("a b 1217567877\n", "1,2,3", "a-b:1217567877")]
    [InlineData("t i j\n20 a b\n40 b c\n", "t,j", "20-b 40-c")]
    [InlineData("a b {'weight': 2, 'length': 4}\n", "1,2,length", "a-b:4")]
    public void The_chosen_columns_are_read(string text, string columns, string edges) =>
        Assert.Equal(edges, Read(text, columns).Edges);

    [Theory]
    [InlineData(Flights, "dep,arrival", "line 2: there is no column \"arrival\" among \"flight\", \"Dep\"")]
    [InlineData(Flights, "2,6", "numbered 1 to 5")]
    [InlineData(Flights, "0,1", "numbered 1 to 5")]
    [InlineData(Flights, "dep,2", "chosen twice")]
    [InlineData("p edge 2 1\ne 1 2\n", "2,3", "read as dimacs")]
    [InlineData("a b {'weight': 2}\n", "1,2,km", "no edge has the attribute")]
    public void A_column_that_is_not_there_is_named(string text, string columns, string cause) =>
        Assert.Contains(cause, Assert.Throws<GraphFormatException>(() => Read(text, columns)).Message);

    [Theory]
    [InlineData("a")]
    [InlineData(",b")]
    [InlineData("1,2,3,4,5")]
    public void A_choice_needs_two_to_four_columns(string columns) =>
        Assert.Throws<ArgumentException>(() => Read(Flights, columns));

    private static Reading Read(string text, string columns) => Reading.Of(text, new ReadOptions { Columns = columns });
}
