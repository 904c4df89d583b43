using System.Numerics;
using LanguageExt;

namespace Sandpile.Laws;

public class CountTests
{
    [Fact]
    public void Sorted_abelian_counts_are_the_Narayana_numbers_OEIS_A001263()
    {
        Family<SortedRecurrent<Abelian>> sorted = Families.SortedRecurrent<Abelian>();
        IEnumerable<BigInteger> row = Enumerable.Range(0, 10).Select(m => sorted.Count(m, 10 - m).OrThrow());
        Assert.Equal("1 45 540 2520 5292 5292 2520 540 45 1", Joined(row));
    }

    [Fact]
    public void Unsorted_abelian_counts_are_the_spanning_trees_OEIS_A072590() =>
        Assert.Equal("1 32 432 4096 32000 221184 1404928", Counts(Families.Recurrent<Abelian>(), m: 3, mostN: 7));

    [Fact]
    public void Sorted_stochastic_counts_at_level_0_are_differences_of_OEIS_A327913()
    {
        long[] row3 = [4, 13, 34, 76, 152, 280];
        long[] row4 = [5, 22, 76, 221, 557, 1264];
        Assert.Equal(row4.Zip(row3, (a, b) => a - b), Enumerable.Range(1, 6).Select(n => AtLevel0(4, n, sorted: true)));
    }

    [Fact]
    public void Unsorted_stochastic_counts_at_level_0_sum_to_the_forests_of_OEIS_A328887()
    {
        int[] choose = [1, 4, 6, 4, 1];
        Assert.Equal("16 189 1856 16145 129000 968125", Joined(Enumerable.Range(1, 6).Select(Forests)));

        long Forests(int n) => Enumerable.Sum(choose.Select((ways, m) => ways * AtLevel0(m, n, sorted: false)));
    }

    // Found by brute force from the definitions, for n from 1 to 5.
    [Theory]
    [InlineData(1, "1 3 6 10 15", "1 4 12 32 80")]
    [InlineData(2, "1 7 24 61 129", "1 13 90 486 2295")]
    [InlineData(3, "1 13 70 252 716", "1 38 537 5200 41120")]
    [InlineData(4, "1 22 168 814 2985", "1 104 2799 45434 562975")]
    [InlineData(5, "1 34 353 2210 10160", "1 272 13338 347784 6475290")]
    public void Stochastic_counts_are_the_known_ones(int m, string sorted, string unsorted)
    {
        Assert.Equal(sorted, Counts(Families.SortedRecurrent<Stochastic>(), m, mostN: 5));
        Assert.Equal(unsorted, Counts(Families.Recurrent<Stochastic>(), m, mostN: 5));
    }

    [Fact]
    public void Larger_stochastic_counts_are_the_known_ones()
    {
        Assert.Equal("189 162 105 53 21 6 1", Joined(Stochastic.CountByLevel(3, 3, sorted: false).OrThrow()));
        Assert.Equal(4852908559, Families.SortedRecurrent<Stochastic>().Count(10, 10).OrThrow());
    }

    [Fact]
    public void Counts_by_level_are_those_of_listing()
    {
        foreach ((int m, int n) in SizesUpTo(3, 4))
        {
            Agree(Abelian.CountByLevel(m, n), Families.Recurrent<Abelian>(), c => c.Level);
            Agree(Abelian.CountByLevel(m, n, sorted: true), Families.SortedRecurrent<Abelian>(), c => c.Level);
            Agree(Stochastic.CountByLevel(m, n), Families.Recurrent<Stochastic>(), c => c.Level);
            Agree(Stochastic.CountByLevel(m, n, sorted: true), Families.SortedRecurrent<Stochastic>(), c => c.Level);

            void Agree<T>(Either<Violation, ImmutableArray<BigInteger>> counts, Family<T> all, Func<T, long> level) =>
                Assert.Equal(all.Tally(m, n, level).OrThrow().Values, counts.OrThrow());
        }
    }

    [Fact]
    public void A_count_past_two_to_the_63_is_the_same_by_formula_and_by_level()
    {
        BigInteger count = Families.SortedRecurrent<Abelian>().Count(19, 19).OrThrow();
        Assert.True(count > long.MaxValue);
        Assert.Equal(count, Abelian.CountByLevel(19, 19, sorted: true).OrThrow().Aggregate(BigInteger.Add));
    }

    [Fact]
    public void A_tuple_of_statistics_gives_their_joint_distribution() => Assert.Equal(
        "[(3, 3), 1] [(3, 4), 1] [(4, 3), 1]",
        Joined(Families.Polyominoes.Tally(1, 2, p => (p.Area, p.Bounce)).OrThrow()));

    [Fact]
    public void A_count_that_is_out_of_reach_is_refused_with_its_estimate()
    {
        Refused(Stochastic.CountByLevel(120, 120, sorted: true), Condition.WithinBudget, "about 1.4e12 additions");
        Refused(Stochastic.CountByLevel(99, 99, sorted: false), Condition.WithinBudget, "about 2e14 additions");
        Refused(Stochastic.CountByLevel(1, 30_000, sorted: true), Condition.WithinBudget, "9e8 numbers in memory");
        Refused(Stochastic.CountByLevel(100_000, 100_000, budget: Budget.Unlimited), Condition.InRange, "m·n is");
        Refused(Families.FerrersDiagrams.Count(10_000_000, 10_000_000), Condition.WithinBudget, "about 6e6 digits");
        Refused(Abelian.CountByLevel(3, 0, sorted: true), Condition.InRange, "n is 0");
        Assert.Equal(1, Families.Recurrent<Stochastic>().Count(1_000_000, 1).OrThrow());
        Assert.Equal(1, Families.Recurrent<Stochastic>().Count(0, 1_000_000).OrThrow());
    }

    private static string Counts<T>(Family<T> family, int m, int mostN) =>
        Joined(Enumerable.Range(1, mostN).Select(n => family.Count(m, n).OrThrow()));

    private static long AtLevel0(int m, int n, bool sorted) => (long)Stochastic.CountByLevel(m, n, sorted).OrThrow()[0];
}
