using System.Numerics;
using Fractions;

namespace Sandpile.Laws;

/// <summary>Floating point solves what rationals do, and its residual bounds the true error, found exactly.</summary>
public class ResidualTests
{
    private static readonly Rand<int> Die = Rand.OneOf(1, 2, 3, 4, 5, 6);

    /// <summary>Most weights are plain, and some are far rarer than a double can say.</summary>
    private static readonly Rand<Fraction> Weights =
        from digit in Rand.Below(9)
        from zeros in Rand.Weighted((0, 50), (3, 4), (9, 4), (20, 2), (330, 1))
        select new Fraction(digit + 1, BigInteger.Pow(10, zeros));

    [Fact]
    public void The_residual_bounds_the_error_of_generated_programs()
    {
        Assert.All(Steps(depth: 2).Times(40), step => Bounded(step(0), atMost: 1e-15));

        // A step from each of 0 to 3 to some of them: a weighted choice, or steps in a row, a loop or a condition.
        static Rand<Func<int, Rand<int>>> Steps(int depth) => depth == 0 ? Choices() :
            from f in Steps(depth - 1)
            from g in Steps(depth - 1)
            from step in Rand.OneOf<Func<int, Rand<int>>>(
                x => f(x).Bind(g),
                x => Rand.Until(x + 4, at => at < 2, at => f(at % 4)).Bind(g),
                x => f(x).Bind(y => Rand.Until(y + 4, at => at < 2, at => g(at % 4))).Bind(f),
                x => f(x).Bind(g).Where(y => y != 3))
            select step;

        static Rand<Func<int, Rand<int>>> Choices() =>
            from weights in Rand.Sequence(Enumerable.Repeat(Weights, 16))
            let rows = weights.Chunk(4).Select(row => Rand.Weighted(row.Index())).ToArray()
            select (Func<int, Rand<int>>)(x => rows[x]);
    }

    [Fact]
    public void Thirty_loops_in_a_row_stay_within_their_residual()
    {
        Rand<int> total = Enumerable.Range(0, 30).Aggregate(
            Rand.Return(0),
            (before, _) => from count in before from end in Sixes(5) from face in Die select (count + face) % 7);
        Bounded(total, atMost: 1e-15);
    }

    [Fact]
    public void Rare_exits_and_slow_walks_are_solved()
    {
        Bounded(Sixes(6), atMost: 1e-15);
        Bounded(Sixes(500), atMost: 1e-15);
        Bounded(Rand.Until(70, at => at is 0 or 200, at => Rand.OneOf(at - 1, at, at + 1)), atMost: 1e-15);
        Bounded(Rand.Until(70, at => at is 0 or 1500, at => Rand.OneOf(at - 1, at, at + 1)), atMost: 1e-15);
        Bounded(Rand.Until(false, heads => heads, _ => Rand.Coin(P("1e-400"))), atMost: 1e-15);
    }

    [Fact]
    public void What_an_iteration_loses_is_followed_through_binds_loops_and_conditions()
    {
        Rand<int> again = Rand.Until(0, end => end > 85, _ => Climb);
        double once = Bounded(Climb, atMost: 1e-13);
        Assert.InRange(Bounded(Climb.Bind(end => end == 80 ? Climb : Rand.Return(0)), 1e-13), 1.01 * once, 2 * once);
        Assert.InRange(Bounded(Climb.Where(end => end > 85), atMost: 1e-12), 1.01 * once, 1);
        Assert.InRange(Bounded(again, atMost: 1e-12), 1.01 * once, 1);
    }

    [Fact]
    public void An_iteration_whose_error_would_be_magnified_gives_way_to_elimination() =>
        Bounded(Climb.Bind(end => Rand.Weighted((end, 1), (0, 1_000_000_000))).Where(end => end > 0), atMost: 1e-15);

    [Fact]
    public void What_was_lost_hides_no_endless_loop_and_no_impossible_condition()
    {
        Refused(Rand.Until(0, _ => false, _ => Climb.Map(_ => 0)).Numerically(), Condition.Terminates);
        Refused(Climb.Where(end => end < 0).Numerically(), Condition.NonEmpty, "impossible");
    }

    [Fact]
    public void An_error_that_cannot_be_kept_small_is_refused()
    {
        Rand<int> rare = Climb.Bind(end => Rand.Weighted((end, 1), (0, 1_000_000_000))).Where(end => end > 0);
        Refused(rare.Numerically(Budget.Times(0.01)), Condition.InRange, "magnify the error");
    }

    [Fact]
    public void Each_operation_on_wide_floats_is_within_their_precision()
    {
        Rand<WideFloat> numbers = from a in Weights from b in Weights select WideFloat.Of(a / (a + b));
        foreach (WideFloat[] pair in numbers.Times(400).Chunk(2))
        {
            (Fraction a, Fraction b) = (Exact(pair[0]), Exact(pair[1]));
            Near(a + b, pair[0] + pair[1]);
            Near(a * b, pair[0] * pair[1]);
            Near(a / b, pair[0] / pair[1]);
        }

        static void Near(Fraction exact, WideFloat found) =>
            Assert.InRange(((Exact(found) - exact) / exact).Abs().ToNearestDouble(), 0, WideFloat.Precision);

        static Fraction Exact(WideFloat x) =>
            (Fraction.FromDouble(x.High) + Fraction.FromDouble(x.Low)) * Fraction.Pow(2, x.Exponent);
    }

    /// <summary>A loop that is large enough to be iterated, and quick to end.</summary>
    private static Rand<int> Climb =>
        Rand.Until(0, at => at >= 80, at => Rand.Below(48).Map(rise => Math.Min(at + rise + 1, 80 + (rise / 5))));

    private static Rand<int> Sixes(int wanted) =>
        Rand.Until(0, run => run == wanted, run => Die.Map(face => face == 6 ? run + 1 : 0));

    private static double Bounded<T>(Rand<T> program, double atMost)
    {
        Distribution<T> exact = program.Exactly().OrThrow();
        NumericDistribution<T> numeric = program.Numerically().OrThrow();
        Assert.Equal(exact.Count, numeric.Count);
        double error = exact.Sum(
            x => (x.Probability - Fraction.FromDouble(numeric.ProbabilityOf(x.Value))).Abs().ToNearestDouble());
        Assert.InRange(numeric.Residual, error, atMost);
        return numeric.Residual;
    }
}
