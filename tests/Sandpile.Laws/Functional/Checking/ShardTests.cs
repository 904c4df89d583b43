using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>Shards add up to a proof only if they were dealt from the same listing.</summary>
public class ShardTests
{
    private static readonly Family<SortedRecurrent<Stochastic>> Piles = Families.SortedRecurrent<Stochastic>();

    private static readonly Law<SortedRecurrent<Stochastic>> Flat =
        Law.That("flat", (SortedRecurrent<Stochastic> c) => c.Level > 0 || Abelian.IsRecurrent(c.Stable));

    private static readonly Law<object> True = Law.That<object>("true", _ => true);

    [Fact]
    public void Shards_of_different_families_are_refused()
    {
        Family<SortedRecurrent<Stochastic>> raised = Piles.Where(Piles.Name, c => c.Level > 0);
        Throws(() => Merge(Flat.Over(raised), Flat.Over(Piles)), Condition.CompleteJob, "different jobs");
        Throws(() => Merge(Flat.Over(Piles), Flat.Over(raised)), Condition.CompleteJob, "different jobs");
        Family<SortedRecurrent<Stochastic>> higher = Piles.Where(Piles.Name, c => c.Level > 1);
        Throws(() => Merge(Flat.Over(raised), Flat.Over(higher)), Condition.CompleteJob, "the listings differ");
        Assert.True(Merge(Flat.Over(raised), Flat.Over(raised)).Holds);
    }

    [Fact]
    public void Shards_of_one_family_in_two_orders_are_refused()
    {
        object[][] listings =
        [
            [.. All(Families.Polyominoes, 2, 2).Cast<object>()],
            [new[] { 1 }, new[] { 2 }],
            [new Plain(1), new Plain(2)],
        ];
        Assert.All(listings, members =>
        {
            Claim forwards = Over(members);
            Throws(() => Merge(forwards, Over(members.Reverse())), Condition.CompleteJob, "the listings differ");
            Assert.True(Merge(forwards, Over(members)).Holds);
        });
    }

    [Fact]
    public void The_order_inside_a_set_that_is_a_member_does_not_matter() =>
        Assert.True(Merge(Over([new HashSet<int> { 1, 2 }]), Over([new HashSet<int> { 2, 1 }])).Holds);

    [Fact]
    public void A_counterexample_before_a_refusal_is_reported_on_any_number_of_threads()
    {
        Claim claim = Law
            .That(
                "small",
                (int size) => size == 1 ? Slowly(false) : Stochastic.CountByLevel(500, 500, true).OrThrow().IsEmpty)
            .Over(Family.Create<int>("sizes", size => [size]));
        Assert.All(
            [1, 2, 4],
            threads => Assert.Equal("1", Sandpiles.Verify(claim, size: 3, threads: threads).Counterexample?.Input));

        static bool Slowly(bool answer)
        {
            Thread.Sleep(50);
            return answer;
        }
    }

    [Fact]
    public void A_check_of_a_family_of_unknown_size_stops_at_the_budget()
    {
        Family<int> endless = Family.Create("numbers", (int _) => Sequences.Iterate(0, n => n + 1));
        Claim[] claims =
        [
            Law.That<int>("natural", n => n >= 0).Over(endless),
            Law.That<int>("negative", _ => false).Over(endless.Where("none", n => n < 0)),
            Law.Bijective("id", (int n) => n, endless, endless),
            Law.Equidistributed("id", endless, n => n, n => n),
        ];
        Assert.All(claims, claim =>
        {
            Refused(
                claim.CheckUpTo(size: 2, budget: Budget.Times(1e-5)),
                Condition.WithinBudget,
                "at least 1024 cases");
            Throws(
                () => Sandpiles.Verify(claim, 2, budget: Budget.Times(1e-5)),
                Condition.WithinBudget,
                "at least 1024");
        });
    }

    private static Claim Over(IEnumerable<object> members) => True.Over(Family.Create("members", (_, _) => members));

    private static Report Merge(Claim first, Claim second) => Sandpiles.Merge([Line(first, 1), Line(second, 2)])[0];

    private static string Line(Claim claim, int shard) =>
        Sandpiles.ToJsonLines([Sandpiles.Verify(claim, 3, 3, Shard.Of(shard, 2).OrThrow())]).Single();

    private sealed class Plain(int value)
    {
        public int Value => value;
    }
}
