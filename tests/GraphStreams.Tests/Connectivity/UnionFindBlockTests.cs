using GraphStreams.Connectivity;

namespace GraphStreams.Tests.Connectivity;

public class UnionFindBlockTests
{
    [Fact]
    public void Blocks_make_the_same_sets_as_single_unions()
    {
        const int VertexCount = 3000;
        var random = new Random(1);
        UnionFind single = new(VertexCount), blocks = new(0);
        foreach (int length in (int[])[0, 1, 255, 256, 257, 1000, 2000])
        {
            var block = new EdgeUpdate[length];
            foreach (ref var insertion in block.AsSpan())
            {
                insertion = EdgeUpdate.Insert(new Edge(random.Next(VertexCount), random.Next(VertexCount)));
                single.TryUnion(insertion.Edge.U, insertion.Edge.V);
            }

            blocks.UnionAll(block);
            Assert.Equal(single.SetCount, blocks.SetCount + VertexCount - blocks.VertexCount);
            var vertices = Enumerable.Range(0, blocks.VertexCount);
            Assert.Equal(vertices.Select(single.Find), vertices.Select(blocks.Find));
        }
    }
}
