using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>Each kind of law catches a map that is broken on purpose, at the smallest case, and says how.</summary>
public class BrokenMapTests
{
    private static readonly Family<SortedRecurrent<Abelian>> Sorted = Families.SortedRecurrent<Abelian>();
    private static readonly Family<Recurrent<Abelian>> Unsorted = Families.Recurrent<Abelian>();
    private static readonly Family<Polyomino> Polyominoes = Families.Polyominoes;

    [Fact]
    public void A_map_that_is_not_injective() => Fails(
        Law.Bijective("forgets the order", (Recurrent<Abelian> c) => c.Sorted().Recurrent, Unsorted, Unsorted),
        "at (1,2), for (1;1,0): its image (1;0,1) is also that of (1;0,1), so it is not one to one");

    [Fact]
    public void A_map_that_is_not_onto() => Fails(
        Law.Bijective(
            "inclusion",
            c => Stochastic.SortedRecurrent(c).OrThrow(),
            Sorted,
            Families.SortedRecurrent<Stochastic>()),
        $"at (2,2), for (1,1;1,1): none of the {Sorted} is sent to it, so the map is not onto");

    [Fact]
    public void A_map_that_leaves_its_size()
    {
        const string Sentence = "at (0,2), for NNE|ENN: its image NEE|EEN is not one of the polyominoes of this size"
            + ": it is one of those at (1,1); for a map that keeps only m + n, use BySize() on both families";
        Fails(Law.Bijective("transpose", Transpose.To, Polyominoes, Polyominoes), Sentence);
        Fails(Law.Bijective("transpose", Transpose, Polyominoes, Polyominoes), Sentence);
    }

    [Fact]
    public void A_level_that_is_off_by_one() => Fails(
        Law.Preserves("level", Phi, c => c.Level, p => p.Area - p.M - p.N + 1).Over(Sorted),
        "at (0,1), for (;0): the statistic is 0 before the map, but 1 after it");

    [Fact]
    public void A_map_that_is_wrong_only_from_m_plus_n_equal_to_7()
    {
        Iso<Polyomino, Polyomino> late =
            Iso.Create("late", (Polyomino p) => p.M + p.N >= 7 ? HalfTurn.To(p) : p, p => p);
        Claim claim = Law.RoundTrip(Phi >> late).Over(Sorted);
        Assert.True(claim.CheckUpTo(3, 3).OrThrow().Holds);
        Fails(claim, "at (1,6), for (0;1,1,1,1,1,1): there and back gives (5;0,0,0,0,0,1)");
    }

    [Fact]
    public void Statistics_that_are_not_equidistributed() => Fails(
        Law.Equidistributed<Polyomino, long>("area", Polyominoes, p => p.Area, p => p.M + p.N),
        "at (1,2), for the value 3: the first statistic takes it 2 times, but the second 3");

    [Fact]
    public void A_bound_that_is_passed()
    {
        Fails(
            Law.AtMost("thin", (Polyomino p) => p.Area, p => p.M + p.N).Over(Polyominoes),
            "at (1,2), for NNEE|EENN: 4 is not at most 3");
        Assert.False(Law.AtMost("no number", (double x) => x, _ => 1).At(double.NaN).Holds);
        Assert.True(Law.AtMost("equal", (double x) => x, _ => 1).At(1).Holds);
    }

    [Fact]
    public void An_exception_is_a_counterexample_to_every_kind_of_law()
    {
        const string Thrown = "at (1,1), for (0;1): it threw InvalidOperationException: too wide";
        Func<SortedRecurrent<Abelian>, SortedRecurrent<Abelian>> narrow =
            c => c.M == 0 ? c : throw new InvalidOperationException("too wide");
        Fails(Law.That<SortedRecurrent<Abelian>>("throws", c => narrow(c) == c).Over(Sorted), Thrown);
        Fails(Law.Bijective("throws", narrow, Sorted, Sorted), Thrown);
        Fails(Law.Bijective("throws", Iso.Create("narrow", narrow, c => c), Sorted, Sorted), Thrown);
        Fails(Law.Equidistributed("throws", Sorted, c => c, narrow), Thrown);
    }

    [Fact]
    public void Running_out_of_budget_is_never_a_counterexample()
    {
        Law<int> counts =
            Law.That<int>("counts", n => Stochastic.CountByLevel(n, n, sorted: true).OrThrow().Length > 0);
        Throws(() => counts.At(500), Condition.WithinBudget, "for 500, a call inside the law was refused");
        Law<int> cancels = Law.That<int>("cancels", _ => throw new OperationCanceledException());
        Assert.Throws<OperationCanceledException>(() => cancels.At(0));
    }

    [Fact]
    public void A_law_returns_both_sides_and_compares_them_by_content()
    {
        Law<int> law = Law.Agree<int, (int, int[])>("rows", n => (n, [1, n]), n => (n, [n, 1]));
        Assert.Equal((true, false, "rows"), (law.At(1).Holds, law.At(2).Holds, $"{law}"));
        Assert.Equal("(2, [1,2])", ByContent.Print(law.At(2).Left));
        Assert.Equal("(2, [2,1])", ByContent.Print(law.At(2).Right));
        Assert.Equal(new(false, null, "x"), Law.Agree<int, string?>("null", _ => null, _ => "x").At(0));
    }

    [Fact]
    public void A_huge_value_is_shortened_around_the_difference_and_kept_whole_in_the_counterexample()
    {
        int[] zeros = new int[10_000];
        Law<int[]> law = Law.Agree<int[], int[]>("marks", a => a, a => [.. a[..5000], 7, .. a[5001..]]);
        Counterexample found =
            law.Over(Family.Create<int[]>("zeros", _ => [zeros])).CheckUpTo(1).OrThrow().Counterexample!;
        Assert.InRange($"{found}".Length, 1, 500);
        Assert.Contains("0,7,0", $"{found}");
        Assert.Equal(20_001, found.Input.Length);
        Assert.Same(zeros, found.InputAs<int[]>());
    }

    private static void Fails(Claim claim, string counterexample)
    {
        Report report = claim.CheckUpTo(6, 6, budget: Budget.Unlimited).OrThrow();
        Assert.Equal($"{claim}: fails {counterexample}", $"{report}");
        Assert.Equal((false, 0), (report.Holds, report.Cases));
    }
}
