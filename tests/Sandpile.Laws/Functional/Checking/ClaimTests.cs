namespace Sandpile.Laws;

public class ClaimTests
{
    private static readonly Family<(int M, int N)> Sizes = Family.Create("sizes", (m, n) => new[] { (m, n) });

    private static readonly Claim Sound = Law.That<Polyomino>("sound", p => p.Area > 0).Over(Families.Polyominoes);

    [Fact]
    public void Sizes_are_checked_by_m_plus_n_and_then_by_m()
    {
        List<(int, int)> seen = [];
        Report report = Law.That<(int, int)>(
            "notes",
            size => { seen.Add(size); return true; }).Over(Sizes).CheckUpTo(2, 3).OrThrow();
        Assert.Equal([(0, 1), (0, 2), (1, 1), (0, 3), (1, 2), (2, 1), (1, 3), (2, 2), (2, 3)], seen);
        Assert.Equal(("notes: proved for all sizes up to (2,3), 9 cases", 5), ($"{report}", report.Reach));
    }

    [Fact]
    public void A_claim_without_cases_is_not_called_proved()
    {
        Claim absurd = Law.That<(int, int)>("absurd", _ => false).Over(Sizes.Where("none", _ => false));
        Report report = absurd.CheckUpTo(2, 2).OrThrow();
        Assert.Equal("absurd: there is no case to check in the sizes up to (2,2)", $"{report}");
    }

    [Fact]
    public void Shards_share_out_the_cases_and_prove_nothing_alone()
    {
        Report[] parts =
            [.. Enumerable.Range(1, 3).Select(i => Sound.CheckUpTo(3, 3, Shard.Of(i, 3).OrThrow()).OrThrow())];
        Assert.Equal((101, 101), (Sound.CheckUpTo(3, 3).OrThrow().Cases, parts.Sum(part => part.Cases)));
        Assert.StartsWith("sound: holds for shard 2/3 of the sizes up to (3,3), ", $"{parts[1]}");
    }

    [Fact]
    public void Shards_agree_on_the_first_counterexample_in_any_order()
    {
        Claim small = Law.That<Polyomino>("small", p => p.Area < 6).Over(Families.Polyominoes);
        Report[] parts =
            [.. Enumerable.Range(1, 40).Select(i => small.CheckUpTo(3, 3, Shard.Of(i, 40).OrThrow()).OrThrow())];
        Assert.Contains(parts, part => part.Holds);
        Counterexample? first = small.CheckUpTo(3, 3).OrThrow().Counterexample;
        string[] lines = [.. parts.SelectMany(part => Facade.Sandpiles.ToJsonLines([part]))];
        Assert.Equal(first, Facade.Sandpiles.Merge(lines)[0].Counterexample);
        Assert.Equal(first, Facade.Sandpiles.Merge(lines.Reverse())[0].Counterexample);
    }

    [Fact]
    public void A_check_that_is_too_large_is_refused_with_its_estimate()
    {
        Refused(Sound.CheckUpTo(12, 12), Condition.WithinBudget, "about 6.1e11 cases a shard");
        Refused(
            Sound.CheckUpTo(12, 12, Shard.Of(1, 100).OrThrow()),
            Condition.WithinBudget,
            "about 6.1e9 cases a shard");
        Refused(Sound.CheckUpTo(100_000_000, 100_000_000), Condition.WithinBudget, "more than 1e300");
        Refused(Sound.CheckUpTo(0, 100_000), Condition.WithinBudget, "about 2.5e8 cases");
        Refused(Sound.CheckUpTo(-1, 3), Condition.InRange, "m is -1");
        Refused(Shard.Of(1, 0), Condition.InRange, "the number of shards is 0");
    }

    [Fact]
    public void The_estimate_for_a_progress_bar_is_near_the_count()
    {
        Job half = Planning.Plan(Sound, Scope.UpTo(3, 3), Shard.Of(1, 2).OrThrow(), default).OrThrow();
        Assert.InRange(half.Estimate, 101 / 2.0, 101 / 1.6);
    }

    [Fact]
    public void The_estimate_for_a_long_thin_check_is_true()
    {
        Refused(Sound.CheckUpTo(100_000_000, 1), Condition.WithinBudget, "(about 1.1e8 cases, of which a long one");
        Refused(Sound.CheckUpTo(40, 40), Condition.WithinBudget, "e44 cases");
    }

    [Fact]
    public void A_where_that_rejects_is_a_violation_on_every_way_out()
    {
        var none = from c in Configuration.Read("(9;9)") where c.IsStable select c;
        Refused(none, Condition.NonEmpty, "a `where` in the query rejected it");
        Throws(() => none.OrThrow(), Condition.NonEmpty);
        Refused(Rand.From(none).Sample(Seed), Condition.NonEmpty);
    }
}
