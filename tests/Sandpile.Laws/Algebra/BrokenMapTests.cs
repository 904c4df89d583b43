using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>Each kind of law catches a map that is broken on purpose, at the smallest case.</summary>
public class BrokenMapTests
{
    private static readonly Family<SortedRecurrent<Abelian>> Sorted = Families.SortedRecurrent<Abelian>();

    [Fact]
    public void A_map_that_is_not_injective() =>
        Fails(
            Law.Bijective("forgets the order", (Recurrent<Abelian> c) => c.Sorted().Recurrent, Families.Recurrent<Abelian>(), Families.Recurrent<Abelian>()),
            "at (1,2), for (1;1,0): left (1;0,1), right a new image; this is also the image of (1;0,1)");

    [Fact]
    public void A_map_that_is_not_onto() =>
        Fails(
            Law.Bijective("inclusion", (SortedRecurrent<Abelian> c) => Stochastic.SortedRecurrent(c).OrThrow(), Sorted, Families.SortedRecurrent<Stochastic>()),
            "at (2,2), for (1,1;1,1): left the image of nothing, right the image of one of the sorted abelian recurrent configurations");

    [Fact]
    public void A_map_that_leaves_its_size() =>
        Fails(
            Law.Bijective("transpose", Transpose.To, Families.Polyominoes, Families.Polyominoes),
            "at (0,2), for NNE|ENN: left NEE|EEN, right one of the polyominoes of this size");

    [Fact]
    public void A_level_that_is_off_by_one() =>
        Fails(Law.Preserves("level", Phi, c => c.Level, p => p.Area - p.M - p.N + 1).Over(Sorted), "at (0,1), for (;0): left 0, right 1");

    [Fact]
    public void A_map_that_is_wrong_only_from_m_plus_n_equal_to_7()
    {
        Iso<Polyomino, Polyomino> late = Iso.Create<Polyomino, Polyomino>("late", p => p.M + p.N >= 7 ? HalfTurn.To(p) : p, p => p);
        Assert.True(Law.RoundTrip(Phi >> late).Over(Sorted).CheckUpTo(3, 3).OrThrow().Holds);
        Fails(Law.RoundTrip(Phi >> late).Over(Sorted), "at (1,6), for (0;1,1,1,1,1,1): left (5;0,0,0,0,0,1), right (0;1,1,1,1,1,1)");
    }

    [Fact]
    public void Statistics_that_are_not_equidistributed() =>
        Fails(
            Law.Equidistributed<Polyomino, long>("area", Families.Polyominoes, p => p.Area, p => p.M + p.N),
            "at (1,2), for the number of members with value 3: left 2, right 3");

    [Fact]
    public void An_exception_is_a_counterexample_to_every_kind_of_law()
    {
        const string Thrown = "at (1,1), for (0;1): left InvalidOperationException: too wide, right no exception";
        Fails(Law.That<SortedRecurrent<Abelian>>("throws", c => Narrow(c) == c).Over(Sorted), Thrown);
        Fails(Law.Bijective<SortedRecurrent<Abelian>, SortedRecurrent<Abelian>>("throws", Narrow, Sorted, Sorted), Thrown);
        Fails(Law.Equidistributed("throws", Sorted, c => c, Narrow), Thrown);

        static SortedRecurrent<Abelian> Narrow(SortedRecurrent<Abelian> c) => c.M == 0 ? c : throw new InvalidOperationException("too wide");
    }

    [Fact]
    public void Running_out_of_budget_is_never_a_counterexample()
    {
        Throws(() => Law.That<int>("counts", n => Stochastic.CountByLevel(n, n, sorted: true).OrThrow().Length > 0).At(500), Condition.WithinBudget);
        Assert.Throws<OperationCanceledException>(() => Law.That<int>("cancels", _ => throw new OperationCanceledException()).At(0));
    }

    [Fact]
    public void A_law_returns_both_sides_and_compares_them_by_content()
    {
        Law<int> law = Law.Agree<int, (int, int[])>("rows", n => (n, [1, n]), n => (n, [n, 1]));
        Assert.Equal((true, false, "rows"), (law.At(1).Holds, law.At(2).Holds, $"{law}"));
        Assert.Equal(("(2, [1,2])", "(2, [2,1])"), (ByContent.Print(law.At(2).Left), ByContent.Print(law.At(2).Right)));
        Assert.Equal(new(false, null, "x"), Law.Agree<int, string?>("null", _ => null, _ => "x").At(0));
    }

    private static void Fails(Claim claim, string counterexample)
    {
        Report report = claim.CheckUpTo(6, 6, budget: Budget.Unlimited).OrThrow();
        Assert.Equal(($"{claim}: fails {counterexample}", false, 0), ($"{report}", report.Holds, report.Cases));
    }
}
