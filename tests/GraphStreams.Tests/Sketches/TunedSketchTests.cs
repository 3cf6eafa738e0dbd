using GraphStreams.Exact;
using GraphStreams.Formats;
using GraphStreams.Sketches;
using GraphStreams.Sketches.Vectors;

namespace GraphStreams.Tests.Sketches;

/// <summary>Every tuned path against the reference. A width that the processor lacks is emulated.</summary>
public class TunedSketchTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Vectors_agree_with_the_reference_for_any_number_of_samplers(int bits)
    {
        var random = new SeededRandom(bits);
        foreach (int samplers in (int[])[1, 3, 4, 7, 8, 15, 16, 17, 33])
        {
            // Eight vertices have six levels, so the last level is often reached.
            var shape = new SketchShape(samplers % 2 == 0 ? 8 : 5000, samplers);
            int vertex = random.Next(shape.VertexCount);
            AssertAgree(shape, bits, vertex, Run(shape, vertex, random.Next(1, 300), random));
        }
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Vectors_agree_at_levels_deeper_than_a_float_can_tell(int bits)
    {
        var shape = new SketchShape(1 << 20, SketchShape.MostSamplers);
        var (code, levels) = (new EdgeCode(shape, 1), new LevelHash(shape, 1));
        bool GoesDeep(int other) => Enumerable.Range(0, shape.Samplers)
            .Any(r => levels.Level(levels.Hash(code.IndexOf(0, other)), r) == VectorLevelHash.LevelsResolved);

        AssertAgree(shape, bits, 0, [5, Enumerable.Range(1, shape.VertexCount - 1).First(GoesDeep), ~9]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Batches_on_any_number_of_threads_agree_with_the_reference(int threads)
    {
        var (shape, random) = (new SketchShape(1500, 5), new SeededRandom(threads));
        var reference = new Postcards(shape, 1, vectorBits: 0);
        var sketch = new ConnectivitySketch(shape, 1);
        Parallelism.MaxThreads = threads;

        // Several full batches, in which a few vertices take most of the updates.
        for (int update = 0; update < 60_000; update++)
        {
            int u = random.Next(random.Chance(0.7) ? 3 : 1500), v = (u + random.Next(1, 1500)) % 1500;
            bool deletes = random.Chance(0.3);
            sketch.Update(new(new Edge(u, v), deletes));
            reference.Add(u, v, deletes ? -1 : 1);
            reference.Add(v, u, deletes ? -1 : 1);
        }

        AssertSameBuckets(reference, sketch);
    }

    // A batch holds 24,000 updates at 1,500 vertices, and 100 vertices are too few to have one.
    [Theory]
    [InlineData(1, 1500, 60_000, 0.01)]
    [InlineData(2, 1500, 60_000, 0.01)]
    [InlineData(7, 1500, 60_000, 0.01)]
    [InlineData(2, 1500, 48_000, 0)]
    [InlineData(2, 1500, 0, 0)]
    [InlineData(2, 100, 5000, 0.01)]
    public void Reading_while_a_batch_is_applied_loses_no_update(int threads, int vertices, int count, double loops)
    {
        var (shape, random) = (new SketchShape(vertices, 5), new SeededRandom(threads));
        var reference = new Postcards(shape, 1, vectorBits: 0);
        var sketch = new ConnectivitySketch(shape, 1);
        var updates = new EdgeUpdate[count];
        for (int i = 0; i < count; i++)
        {
            int u = random.Next(vertices), v = random.Chance(loops) ? u : (u + random.Next(1, vertices)) % vertices;
            updates[i] = new(new Edge(u, v), random.Chance(0.3));
            if (u != v)
            {
                reference.Add(u, v, updates[i].IsDeletion ? -1 : 1);
                reference.Add(v, u, updates[i].IsDeletion ? -1 : 1);
            }
        }

        Parallelism.MaxThreads = threads;

        Assert.Equal(count, sketch.UpdateFrom(InOneReusedBlock(updates)));
        AssertSameBuckets(reference, sketch);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_fault_met_while_a_batch_is_applied_reaches_the_caller(int threads)
    {
        var blocks = InOneReusedBlock([.. Enumerable.Repeat(new EdgeUpdate(new Edge(0, 1), false), 30_000)]);
        var unreadable = blocks.Concat(blocks.Select<ReadOnlyMemory<EdgeUpdate>, ReadOnlyMemory<EdgeUpdate>>(
            _ => throw new InvalidDataException()));
        var straying = blocks.Append(new EdgeUpdate[] { new(new Edge(0, 1500), false) });
        Parallelism.MaxThreads = threads;

        Assert.Throws<InvalidDataException>(() => new ConnectivitySketch(1500, 1).UpdateFrom(unreadable));
        Assert.ThrowsAny<ArgumentException>(() => new ConnectivitySketch(1500, 1).UpdateFrom(straying));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(7, true)]
    public void A_query_on_threads_finds_the_forest_that_one_thread_does(int threads, bool keepsLists)
    {
        // At average degree 2, a giant component forms beside many small ones. The hub outgrows its list.
        var hub = Enumerable.Range(1, 400).Select(leaf => new Edge(0, leaf));
        var graph = new Graph(12_000, Generate.Random(12_000, 12_000, new SeededRandom(threads)).Union(hub));
        var shape = SketchShape.For(graph.VertexCount);
        ConnectivitySketch plain = new(shape, 1), shared = new(shape, 1, keepsLists);
        plain.InsertAll(graph);
        shared.InsertAll(graph);
        var expected = new SketchBoruvka(shape.VertexCount, shape.Samplers, plain.Postcards.Sample).Run();
        Parallelism.MaxThreads = threads;

        var forest = shared.Query();

        Assert.Equal(Components.Of(graph), forest.Components);
        Assert.Equal(expected.Rounds, forest.Rounds);
    }

    [Fact]
    public void Short_lists_change_neither_the_forest_nor_the_file()
    {
        var random = new SeededRandom(1);
        var star = Enumerable.Range(1, 500).Select(leaf => new Edge(0, leaf));
        var graph = new Graph(600, Generate.Random(600, 900, random).Union(star));
        var shape = SketchShape.For(graph.VertexCount);
        ConnectivitySketch pure = new(shape, 1), listed = new(shape, 1, keepsLists: true);
        foreach (var part in graph.WithChurn(6000, random).Chunk(5000))
        {
            pure.UpdateAll(part.AsEnumerable());
            listed.UpdateAll(part.AsEnumerable());
            Assert.Equal(pure.Query().Edges, listed.Query().Edges);
        }

        Assert.Equal((600, 1), (pure.SketchedVertices, listed.SketchedVertices));
        Assert.InRange(listed.SpaceInWords, 1, pure.SpaceInWords);
        Assert.Equal(SketchFile.ToBytes(pure), SketchFile.ToBytes(listed));
    }

    private static IEnumerable<ReadOnlyMemory<EdgeUpdate>> InOneReusedBlock(EdgeUpdate[] updates)
    {
        var block = new EdgeUpdate[701];
        foreach (var part in updates.Chunk(block.Length))
        {
            part.CopyTo(block, 0);
            yield return block.AsMemory(0, part.Length);
            yield return default;
        }
    }

    // A busy vertex may be given levels before it needs them.
    private static void AssertSameBuckets(Postcards reference, ConnectivitySketch sketch) =>
        Assert.All(Enumerable.Range(0, sketch.Shape.VertexCount), v => Assert.True(
            reference[v].TrimEnd(default(Bucket)).SequenceEqual(sketch.Postcards[v].TrimEnd(default(Bucket)))));

    private static int[] Run(SketchShape shape, int vertex, int length, SeededRandom random) =>
    [
        .. Enumerable.Range(0, length).Select(_ => (vertex + random.Next(1, shape.VertexCount)) % shape.VertexCount)
            .Select(other => random.Chance(0.3) ? ~other : other),
    ];

    private static void AssertAgree(SketchShape shape, int bits, int vertex, int[] others)
    {
        Postcards reference = new(shape, 1, vectorBits: 0), singly = new(shape, 1, bits), inRuns = new(shape, 1, bits);
        inRuns.AddRun(vertex, others);
        foreach (int other in others)
        {
            reference.Add(vertex, other < 0 ? ~other : other, other < 0 ? -1 : 1);
            singly.Add(vertex, other < 0 ? ~other : other, other < 0 ? -1 : 1);
        }

        Assert.Equal(reference[vertex].ToArray(), singly[vertex].ToArray());
        Assert.Equal(reference[vertex].ToArray(), inRuns[vertex].ToArray());
    }
}
