using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>The verbs of a family that a caller has made or narrowed.</summary>
public class OwnFamilyTests
{
    private static readonly Family<Polyomino> Polyominoes = Families.Polyominoes;

    private static readonly Family<Polyomino> Even = Polyominoes.Where("even", p => p.Area % 2 == 0);

    private static readonly Family<int> Evens =
        Family.Create("numbers", (m, n) => Enumerable.Range(0, m * n)).Where("evens", x => x % 2 == 0);

    [Fact]
    public void A_family_of_your_own_has_every_verb()
    {
        Assert.Equal(("0 2 4", 3, "evens"), (Joined(All(Evens, 2, 3)), Evens.Count(2, 3).OrThrow(), $"{Evens}"));
        Assert.Equal([true, false, false], ImmutableArray.Create(4, 3, 6).Select(x => Evens.Contains(2, 3, x)));
        Assert.False(Evens.Contains(-2, -3, 4));
        Assert.Equal("{0: 1/3, 2: 1/3, 4: 1/3}", $"{Evens.Sample(2, 3).Exactly().OrThrow()}");
        Assert.Equal("[False, 1] [True, 2]", Joined(Evens.Tally(2, 3, x => x > 0).OrThrow()));
        Assert.Equal(0, Evens.Count(0, 3).OrThrow());
        Refused(Evens.Sample(0, 3).Sample(Seed), Condition.NonEmpty, "there are no evens of size (0,3)");
    }

    [Fact]
    public void Rank_and_unrank_follow_the_listing_of_every_kind_of_family()
    {
        Follows(Polyominoes);
        Follows(Even);
        Follows(Evens);
        Follows(Families.Recurrent<Stochastic>());
        Follows(Xi.Carry(Polyominoes));
        Refused(Evens.Rank(2, 3, 3), Condition.Member, "3 is not one of the evens at (2,3)");
        Refused(Polyominoes.Rank(50, 50, default), Condition.Member, "is not one of the polyominoes at (50,50)");
        Refused(Even.Unrank(20, 20, 0), Condition.WithinBudget, "listing the even at (20,20)");

        static void Follows<T>(Family<T> family)
        {
            T[] members = All(family, 2, 3);
            Assert.Equal(members, members.Select((_, rank) => family.Unrank(2, 3, rank).OrThrow()));
            Assert.All(members, (member, rank) => Assert.Equal(rank, family.Rank(2, 3, member).OrThrow()));
            Refused(family.Unrank(2, 3, members.Length), Condition.InRange, $"there are {members.Length} ");
            Refused(family.Unrank(2, 3, -1), Condition.InRange, "ranks count from 0");
        }
    }

    [Fact]
    public void Listing_stops_at_the_budget_even_where_there_is_no_estimate()
    {
        Family<int> huge = Family.Create("numbers", (_, _) => Enumerable.Range(0, int.MaxValue));
        Refused(huge.Count(9, 11, Budget.Times(1e-6)), Condition.WithinBudget, "objects, and the budget allows 100");
        Refused(Polyominoes.Tally(20, 20, p => p.Area), Condition.WithinBudget, "listing the polyominoes at (20,20)");
    }

    [Fact]
    public void A_tally_takes_a_named_statistic_and_refuses_keys_with_no_order()
    {
        Assert.Equal("[4, 3] [5, 2] [6, 1]", Joined(Polyominoes.Tally(2, 2, Statistics.Area).OrThrow()));
        Refused(Polyominoes.Tally(2, 2, p => (p.Area, p.Upper)), Condition.Comparable, "the key (4, [");
    }

    [Fact]
    public void A_narrowed_family_that_is_too_large_to_list_is_sampled_by_rejection()
    {
        Polyomino large = Even.Sample(30, 30).Sample(Seed).OrThrow();
        Assert.Equal((30, 30, 0), (large.M, large.N, large.Area % 2));
        Family<Polyomino> thin = Polyominoes.Where("thin", p => p.Area == p.M + p.N);
        Refused(thin.Sample(30, 30).Sample(Seed), Condition.NonEmpty, "nearly all are rejected");

        Rand<Polyomino> small = Even.Sample(2, 2, Budget.Times(1e-9));
        Assert.Equal([.. All(Even, 2, 2)], Enumerable.Range(0, 50).Select(i => small.Sample(i).OrThrow()).ToHashSet());
    }

    [Fact]
    public void A_seed_still_means_a_place_in_the_listing_where_there_can_be_one()
    {
        Polyomino[] members = All(Even, 4, 4);
        Assert.Equal(
            members[Rand.Below(members.Length).Sample(Seed).OrThrow()],
            Even.Sample(4, 4).Sample(Seed).OrThrow());
    }

    [Fact]
    public void A_random_check_never_advises_a_budget()
    {
        Family<int> unlistable = new("numbers", Evens.Rules with { Estimate = (_, _) => 1e20 });
        Claim claim = Law.That<int>("true", _ => true).Over(unlistable);
        string message = Assert.Throws<ViolationException>(() => claim.ShouldHoldAtRandom(30, Seed)).Message;
        Assert.Contains("lower maxSide, which is 30", message);
        Assert.DoesNotContain("Budget", message);
    }
}
