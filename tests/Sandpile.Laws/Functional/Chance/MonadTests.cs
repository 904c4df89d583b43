using CsCheck;
using Case = (int X, int F, int G, int H, long Seed);
using Step = System.Func<int, Sandpile.Pure.Rand<int>>;

namespace Sandpile.Laws;

public class MonadTests
{
    private const int Million = 1_000_000;

    // Every program here really draws, and what it draws depends on its argument.
    private static readonly Step[] Arrows =
    [
        x => Rand.Below(2 + (x % 3)).Select(y => x + y),
        x => Rand.Coin(P("1/3")).Select(heads => heads ? 2 * x : x + 1),
        x => Rand.Coins(1 + (x % 2)).Select(coins => x + coins.Count(heads => heads)),
        x => Rand.Until(1 + (x % 2), at => at is 0 or 3, at => Rand.Choose(at - 1, at + 1)),
        x => Stochastic.Settle(Pile($"({2 + (x % 2)};0,1)"), default).Select(c => c.Top[0] + c.Bottom[0]),
    ];

    private static readonly Gen<Case> Cases =
        Gen.Select(Gen.Int[0, 9], Gen.Int[0, 4], Gen.Int[0, 4], Gen.Int[0, 4], Gen.Long);

    [Fact]
    public void Return_is_a_left_identity() => Alike((x, f, _, _) => (Rand.Return(x).Bind(f), f(x)));

    [Fact]
    public void Return_is_a_right_identity() => Alike((x, f, _, _) => (f(x).Bind(Rand.Return), f(x)));

    [Fact]
    public void Bind_is_associative() => Alike((x, f, g, h) => (f(x).Bind(g).Bind(h), f(x).Bind(y => g(y).Bind(h))));

    [Fact]
    public void A_query_is_a_bind() =>
        Alike((x, f, g, _) => (from a in f(x) from b in g(a) select a - b, f(x).Bind(a => g(a).Select(b => a - b))));

    [Fact]
    [Trait(Slow, Slow)]
    public void A_million_binds_nested_to_the_left_keep_the_stack_flat()
    {
        Rand<int> zero = Rand.Coin().Select(_ => 0);
        EndsOnAMillion(Enumerable.Range(0, Million).Aggregate(zero, (program, _) => program.Bind(Increment)));

        static Rand<int> Increment(int count) => Rand.Return(count + 1);
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void A_million_binds_nested_to_the_right_keep_the_stack_flat()
    {
        EndsOnAMillion(Rand.Coin().Bind(_ => CountUp(0)));

        static Rand<int> CountUp(int count) =>
            count == Million ? Rand.Return(count) : Rand.Return(count + 1).Bind(CountUp);
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void A_loop_of_a_million_draws_keeps_the_stack_flat()
    {
        Rand<(int Tosses, int Heads)> tally = Rand.Until(
            start: (Tosses: 0, Heads: 0),
            done: soFar => soFar.Tosses == Million,
            step: soFar => Rand.Coin().Select(heads => (soFar.Tosses + 1, soFar.Heads + (heads ? 1 : 0))));
        Assert.InRange(tally.Sample(Seed).OrThrow().Heads, 498_000, 502_000);
    }

    private static void EndsOnAMillion(Rand<int> program)
    {
        Assert.Equal(Million, program.Sample(Seed).OrThrow());
        Assert.Equal(Million, program.Replay(Coins("1")).OrThrow());
        Assert.Equal(Million, Assert.Single(program.Exactly().OrThrow().Support));
    }

    // Alike means the same value and the same source left over, and the same distribution.
    private static void Alike(Func<int, Step, Step, Step, (Rand<int> Left, Rand<int> Right)> sides)
    {
        Law.Agree<Case, object>("alike", x => Observe(Sides(x).Left, x.Seed), x => Observe(Sides(x).Right, x.Seed))
            .ShouldHold(Cases, Seed, 30);

        (Rand<int> Left, Rand<int> Right) Sides(Case x) => sides(x.X, Arrows[x.F], Arrows[x.G], Arrows[x.H]);

        static object Observe(Rand<int> program, long seed) =>
            (program.Run(RandomSource.FromSeed(seed)).OrThrow(), program.Exactly().OrThrow());
    }
}
