using Fractions;
using Sandpile.Facade;

namespace Sandpile.Laws;

public class WhereTests
{
    private static readonly Rand<int> Die = Rand.OneOf(1, 2, 3, 4, 5, 6);
    private static readonly Rand<int> Three = Rand.OneOf(1, 2, 3);

    private static readonly Dictionary<string, (Rand<int> Program, string Distribution)> Programs = new()
    {
        ["after both draws"] = (from a in Three from b in Three where b >= a select a, "{1: 1/2, 2: 1/3, 3: 1/6}"),
        ["on the second draw"] =
            (from a in Three from b in Three.Where(b => b >= a) select a, "{1: 1/3, 2: 1/3, 3: 1/3}"),
        ["between draws"] =
            (from a in Three where a > 1 from b in Rand.Below(a) select b, "{0: 5/12, 1: 5/12, 2: 1/6}"),
        ["on a loop"] =
            (Rand.Until(0, at => at > 1, at => Three.Map(x => at + x)).Where(at => at != 3), "{2: 4/5, 4: 1/5}"),
        ["in a loop"] =
            (Rand.Until(0, at => at > 1, at => Three.Map(x => at + x).Where(to => to != 3)), "{2: 3/4, 4: 1/4}"),
        ["within another"] = (Three.Bind(a => Three.Where(b => b >= a)).Where(b => b < 3), "{2: 5/7, 1: 2/7}"),
    };

    public static TheoryData<string> Names => [.. Programs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_condition_applies_to_the_program_before_it_under_every_interpreter(string name)
    {
        (Rand<int> program, string expected) = Programs[name];
        Distribution<int> exact = program.Exactly().OrThrow();
        NumericDistribution<int> numeric = program.Numerically().OrThrow();
        Assert.Equal(expected, $"{exact}");
        Assert.All(exact, x => Assert.Equal(x.Probability.ToNearestDouble(), numeric.ProbabilityOf(x.Value), 1e-15));
        Assert.True(ChiSquared.Fits(program.Times(2000), exact));
    }

    [Fact]
    public void A_script_is_read_on_until_the_condition_holds()
    {
        Rand<int> even = Die.Where(face => face % 2 == 0);
        Assert.Equal(4, even.Replay(Coins("000,010,011")).OrThrow());
        Refused(even.Replay(Coins("000,010")), Condition.Script, "too few coins");
    }

    [Fact]
    public void Where_and_Map_keep_their_laws_seed_for_seed()
    {
        Alike(Die.Where(_ => true), Die);
        Alike(Die.Where(x => x > 2).Where(x => x != 5), Die.Where(x => x > 2 && x != 5));
        Alike(Die.Map(x => x / 2).Where(y => y != 1), Die.Where(x => x / 2 != 1).Map(x => x / 2));
        Alike(Die.Where(x => x > 4), Rand.Until(0, x => x > 4, _ => Die));
        Alike(Die.Map(x => x), Die);
        Alike(Die.Map(x => x + 1).Map(x => x / 3), Die.Map(x => (x + 1) / 3));

        static void Alike(Rand<int> left, Rand<int> right)
        {
            Assert.Equal<int>(left.Times(100), right.Times(100));
            Assert.Equal(left.Exactly().OrThrow(), right.Exactly().OrThrow());
        }
    }

    [Fact]
    public void An_impossible_condition_is_refused()
    {
        Rand<int> seven = Die.Where(face => face == 7, Budget.Times(0.001));
        Refused(seven.Exactly(), Condition.NonEmpty, "the condition is impossible");
        Refused(seven.Numerically(), Condition.NonEmpty, "the condition is impossible");
        Refused(seven.Sample(Seed), Condition.WithinBudget, "impossible or rare: 1000 tries failed");
        Refused(Rand.Return(1).Where(_ => false).Replay(default), Condition.WithinBudget, "Budget.Times(10)");
        Refused(Die.Bind(a => Die.Where(b => b > a)).Exactly(), Condition.NonEmpty, "impossible");
    }

    [Fact]
    public void Nested_conditions_share_a_budget_and_those_in_a_row_do_not()
    {
        int tries = 0;
        Budget small = Budget.Times(0.001);
        Rand<int> six = Die.Where(face => ++tries > 0 && face == 6, small);
        Refused(six.Where(_ => false, small).Sample(Seed), Condition.WithinBudget);
        Assert.InRange(tries, 1000, 1100);
        Assert.Equal(6000, six.Times(1000).Sum());
    }

    [Fact]
    public void A_search_for_a_rare_result_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => Sandpiles.Sample(Die.Where(_ => false, Budget.Unlimited), Seed, new CancellationToken(canceled: true)));

    [Fact]
    public void A_condition_sees_what_equality_does_not_and_may_keep_null()
    {
        Rand<double> zero = Rand.OneOf(0.0, -0.0, 1.0).Where(x => !double.IsNegative(x));
        Assert.Equal(new Fraction(1, 2), zero.Exactly().OrThrow().ProbabilityOf(1.0));
        Rand<string?> none = Rand.OneOf("some", null).Where(text => text is null);
        Assert.Equal(Fraction.One, none.Exactly().OrThrow().ProbabilityOf(null));
        Assert.Null(Sandpiles.Sample(none, Seed));
    }
}
