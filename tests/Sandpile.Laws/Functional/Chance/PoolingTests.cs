using CsCheck;
using Fractions;

namespace Sandpile.Laws;

/// <summary>Between binds, the exact interpreter joins only values that no function can tell apart.</summary>
public class PoolingTests
{
    private static readonly int[] OneArray = [1];

    // Each carrier holds two numbers in a value whose equality forgets something that the reader then finds.
    private static readonly Carrier[] Carriers =
    [
        Carrier.Of((a, b) => new HashSet<int> { a, b }, set => set.First()),
        Carrier.Of((a, b) => new Dictionary<int, int> { [a] = 0, [b] = 0 }, map => map.Keys.Last()),
        Carrier.Of((a, b) => a < b ? 0.0 : -0.0, zero => 1 / zero > 0 ? 1 : 0),
        Carrier.Of((a, b) => (a == b, a < b ? 0f : -0f), pair => float.IsNegative(pair.Item2) ? 2 : 0),
        Carrier.Of((a, b) => a < b ? 1.0m : 1.00m, one => one.Scale),
        Carrier.Of((a, b) => Sequences.Iterate(a, x => x + b), endless => endless.ElementAt(2)),
        Carrier.Of((a, b) => new { Set = new HashSet<int> { b, a } }, holder => holder.Set.First()),
        Carrier.Of((a, b) => a < b ? OneArray : [1], array => array == OneArray ? 1 : 0),
        Carrier.Of((a, b) => a < b ? new List<int> { 1 } : (IEnumerable<int>)[1], list => list is List<int> ? 1 : 0),
        Carrier.Of((a, b) => new Unordered(a, b), pair => pair.First),
        Carrier.Of<Func<int>>((a, b) => () => a + b, sum => sum()),
        Carrier.Of((a, b) => (Sum: a + b, Text: $"{a}"), pair => pair.Sum + pair.Text.Length),
    ];

    private static readonly Gen<int[]> Programs = Gen.Int[0, Carriers.Length - 1].Array[1, 3];

    [Fact]
    public void The_exact_law_is_the_share_of_the_paths_that_give_each_result() =>
        Law.Agree<int[], Distribution<int>>("exact = paths", Exact, OverEveryScript).ShouldHold(Programs, Seed, 60);

    [Fact]
    public void The_exact_law_agrees_with_sampling() => Assert.All(Enumerable.Range(0, Carriers.Length), carrier =>
        Assert.True(ChiSquared.Fits(Through([carrier, carrier]).Times(600), Exact([carrier, carrier]))));

    [Fact]
    public void Equal_sets_in_different_orders_stay_apart()
    {
        Rand<HashSet<int>> sets = from a in Rand.Below(3) from b in Rand.Below(3) select new HashSet<int> { a, b };
        Assert.Equal("{0: 1/3, 1: 1/3, 2: 1/3}", $"{sets.Select(set => set.First()).Exactly().OrThrow()}");
        Assert.Equal(6, sets.Exactly().OrThrow().Support.Length);
    }

    [Fact]
    public void The_two_zeros_stay_apart_until_the_end()
    {
        Rand<double> zero = Rand.Choose(0.0, -0.0);
        Assert.Equal(2, zero.Select(x => 1 / x).Exactly().OrThrow().Support.Length);
        Assert.Equal(4, Rand.Sequence([zero, zero]).Select(Signs).Exactly().OrThrow().Support.Length);
        Assert.Equal(2, zero.Retry(_ => true).Select(x => 1 / x).Exactly().OrThrow().Support.Length);
        Assert.Single(zero.Exactly().OrThrow().Support);

        static string Signs(ImmutableArray<double> zeros) => Joined(zeros.Select(double.IsNegative));
    }

    [Fact]
    public void An_endless_sequence_is_passed_on_without_being_read()
    {
        RandSequence<ChainStep> chain = Abelian.Chain(StableConfiguration.Parse("(1,1;2,2)"));
        Rand<ChainStep> first = Rand.Coin().Select(_ => chain.Sample(1)).Select(steps => steps.First());
        Assert.Equal(chain.Sample(1).First(), Assert.Single(first.Exactly().OrThrow().Support));
    }

    [Fact]
    public void Long_programs_over_plain_values_do_not_go_exponential()
    {
        Assert.Equal(61, Outcomes(0.0, sum => Rand.Choose(sum, sum + 1)));
        Assert.Equal(61, Outcomes((Sum: 0, Name: "walk"), at => Rand.Choose(at, (at.Sum + 1, $"{at.Name}"))));
        Assert.Equal(61, Outcomes(new Place(0), at => Rand.Choose(new Place(at.X), new Place(at.X + 1))));
        Assert.Equal(61, Outcomes(Fraction.Zero, sum => Rand.Choose(sum, sum + new Fraction(1, 3))));
        Assert.Equal(4, Outcomes(StableConfiguration.Parse("(1;1,1)"), AddAndSettle));

        static int Outcomes<T>(T start, Func<T, Rand<T>> step)
        {
            Rand<T> program = Enumerable.Repeat(step, 60).Aggregate(Rand.Return(start), (all, next) => all.Bind(next));
            return program.Exactly(Budget.Times(0.01)).OrThrow().Support.Length;
        }

        static Rand<StableConfiguration> AddAndSettle(StableConfiguration c) =>
            Stochastic.Settle(c.ToConfiguration().WithGrain(Vertex.Top(1)), default);
    }

    [Fact]
    public void A_sequence_that_is_the_final_result_pools_its_items_as_it_goes()
    {
        Rand<int[]> fresh = Rand.Coin().Select(_ => OneArray.ToArray());
        Assert.Single(Rand.Sequence(Enumerable.Repeat(fresh, 60)).Exactly(Budget.Times(0.01)).OrThrow().Support);
    }

    private static Rand<int> Through(int[] carriers) =>
        carriers.Aggregate(Rand.Return(0), (program, index) => program.Bind(Carriers[index].Step));

    private static Distribution<int> Exact(int[] carriers) => Through(carriers).Exactly().OrThrow();

    private static Distribution<int> OverEveryScript(int[] carriers)
    {
        int coins = 2 * carriers.Length;
        return Distribution<int>.Of(
            from script in Enumerable.Range(0, 1 << coins)
            let result = Through(carriers).Replay(Coins(script.ToString($"B{coins}"))).OrThrow()
            select (result, new Fraction(1, 1 << coins)));
    }

    private sealed record Carrier(Func<int, Rand<int>> Step)
    {
        public static Carrier Of<T>(Func<int, int, T> make, Func<T, int> read) => new(x =>
            (from a in Rand.Below(2) from b in Rand.Below(2) select make(a, b)).Select(held => (3 * x) + read(held)));
    }

    private sealed record Place(int X);

    private sealed record Unordered(int First, int Second)
    {
        public bool Equals(Unordered? other) => First + Second == other?.First + other?.Second;

        public override int GetHashCode() => First + Second;
    }
}
