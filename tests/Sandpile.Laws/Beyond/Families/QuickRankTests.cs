using System.Numerics;

namespace Sandpile.Laws;

/// <summary>The ranks that need no listing. Each subclass below runs all of it.</summary>
public abstract class QuickRankTests<T>(Family<T> family)
{
    [Fact]
    public void Ranks_are_the_places_in_the_listing()
    {
        foreach ((int m, int n) in SizesUpTo(7, 8).Where(size => size.M + size.N <= 8))
        {
            T[] members = All(family, m, n);
            BigInteger[] places = [.. Enumerable.Range(0, members.Length)];
            Assert.Equal(places, members.Select(member => Rank(m, n, member)));
            Assert.Equal(members, places.Select(place => Unrank(m, n, place)));
        }
    }

    // Machine integers serve up to m + n = 32.
    [Theory]
    [InlineData(16, 16)]
    [InlineData(16, 17)]
    [InlineData(31, 1)]
    [InlineData(0, 32)]
    [InlineData(2, 60)]
    [InlineData(60, 2)]
    [InlineData(50, 50)]
    [InlineData(0, 5000)]
    [InlineData(5000, 1)]
    public void At_a_large_size_ranks_start_as_the_listing_does_and_run_to_the_count(int m, int n)
    {
        T[] first = [.. family.Enumerate(m, n).OrThrow().Take(5)];
        Assert.Equal(first, first.Select((_, place) => Unrank(m, n, place)));

        BigInteger count = family.Count(m, n).OrThrow();
        Assert.All([count / 3, count / 2, count - 1], place =>
        {
            T member = Unrank(m, n, place);
            Assert.True(family.Contains(m, n, member));
            Assert.Equal(place, Rank(m, n, member));
        });
    }

    [Fact]
    public void A_table_that_is_over_the_budget_is_refused() =>
        Refused(family.Rules.Unrank!(5000, 5000, 0, default), Condition.WithinBudget, "ranking at (5000,5000)");

    [Fact]
    public void The_count_is_the_length_of_the_listing_at_every_size_to_11() =>
        Assert.All(
            SizesUpTo(10, 11).Where(size => size.M + size.N <= 11),
            size => Assert.Equal(family.Count(size.M, size.N).OrThrow(), family.Members(size.M, size.N).Count()));

    private BigInteger Rank(int m, int n, T member) => family.Rules.Rank!(m, n, member, default).OrThrow();

    private T Unrank(int m, int n, BigInteger place) => family.Rules.Unrank!(m, n, place, default).OrThrow();
}

public class SortedAbelianRankTests() : QuickRankTests<SortedRecurrent<Abelian>>(Families.SortedRecurrent<Abelian>());

public class PolyominoRankTests() : QuickRankTests<Polyomino>(Families.Polyominoes);

public class MotzkinRankTests() : QuickRankTests<MotzkinPath>(Families.MotzkinPaths);

public class DyckRankTests() : QuickRankTests<DyckWord>(Families.DyckWords);
