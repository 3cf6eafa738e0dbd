using System.Numerics;

namespace GraphStreams.Notebooks;

internal sealed class InvisibleChecker : Checker<Func<int, long[]>, int>
{
    public override string Id => "08-invisible";

    protected override string Moral => "Any few fixed sums miss some vector. That is why the fingerprint is random.";

    // Every k that the exercise allows, so there is nothing for a seed to hide.
    protected override IEnumerable<int> Inputs(SeededRandom random) => Enumerable.Range(1, 12);

    protected override string Describe(int input) => $"k = {input}";

    protected override Mistake? Judge(Func<int, long[]> answer, int input)
    {
        long[] vector = answer(input);
        if (Array.TrueForAll(vector, x => x == 0))
        {
            return new Mistake("a non-zero vector", "the zero vector", "At least one entry must not be zero.");
        }

        for (int power = 0; power < input; power++)
        {
            var sum = vector.Select((x, i) => x * BigInteger.Pow(i, power)).Aggregate(BigInteger.Add);
            if (!sum.IsZero)
            {
                return new Mistake($"Σ i^{power}·xᵢ = 0", sum, power == 0
                    ? "The entries must add up to zero, so some must be negative."
                    : "The lower powers cancel. What happens to this sum if you shift your vector along by one?");
            }
        }

        return null;
    }
}
