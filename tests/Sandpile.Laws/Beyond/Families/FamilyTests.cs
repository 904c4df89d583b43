using Fractions;

namespace Sandpile.Laws;

/// <summary>What every family promises. Each subclass below runs all of it.</summary>
public abstract class FamilyTests<T>(Family<T> family, Func<T, string> order)
    where T : struct, IParsable<T>
{
    [Fact]
    public void It_lists_each_member_once_in_its_stated_order_and_counts_them() =>
        Assert.All(SizesUpTo(3, 3).Concat([(M: 1, N: 5), (M: 5, N: 2)]), size =>
        {
            IEnumerable<T> members = family.Enumerate(size.M, size.N).OrThrow();
            List<T> kept = [.. members];
            Assert.Equal(family.Count(size.M, size.N).OrThrow(), kept.Count);
            Assert.Equal(members.Distinct().OrderBy(order, StringComparer.Ordinal), kept);
            Assert.InRange(family.Rules.Estimate(size.M, size.N) / kept.Count, 0.6, 2);
        });

    [Theory]
    [InlineData(0, 100_000)]
    [InlineData(100_000, 1)]
    [InlineData(1, 40)]
    [InlineData(40, 2)]
    [InlineData(2, 25)]
    public void Its_estimate_is_near_its_count_at_a_long_thin_size(int m, int n)
    {
        double count = (double)family.Count(m, n).OrThrow();
        Assert.InRange(family.Rules.Estimate(m, n) / count, 0.6, 4);
    }

    [Fact]
    public void Its_members_are_valid_and_hash_like_parsed_ones()
    {
        T[] members = All(family, 3, 3);
        IEnumerable<T> parsed = members.Select(member => T.Parse($"{member}", null));
        Assert.Equal(members.Length, members.Concat(parsed).ToHashSet().Count);
    }

    [Fact]
    public void It_contains_its_members_at_their_own_size_only() => Assert.All(All(family, 2, 3), member =>
    {
        Assert.True(family.Contains(2, 3, member));
        Assert.False(family.Contains(2, 2, member));
        Assert.False(family.Contains(-1, 3, member));
    });

    [Fact]
    public void Its_shards_are_disjoint_and_make_up_the_whole()
    {
        IEnumerable<T> dealt =
            from index in Enumerable.Range(1, 3)
            from member in family.Enumerate(3, 3, Shard.Of(index, 3).OrThrow()).OrThrow()
            select member;
        Assert.Equal(All(family, 3, 3), dealt.OrderBy(order, StringComparer.Ordinal));
    }

    [Fact]
    public void Listing_is_lazy() => Assert.Equal(3, family.Enumerate(40, 40).OrThrow().Take(3).Distinct().Count());

    [Fact]
    public void Its_sampler_passes_a_chi_squared_test()
    {
        T[] members = All(family, 2, 3);
        Assert.True(ChiSquared.IsUniform(family.Sample(2, 3).Times(30 * members.Length), members));
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(3, 1)]
    [InlineData(2, 2)]
    public void Its_sampler_is_exactly_uniform(int m, int n)
    {
        Distribution<T> law = family.Sample(m, n).Exactly().OrThrow();
        T[] members = All(family, m, n);
        Assert.All(members, member => Assert.Equal(new Fraction(1, members.Length), law.ProbabilityOf(member)));
    }

    [Theory]
    [InlineData(-1, 2, "m is -1")]
    [InlineData(2, 0, "n is 0")]
    public void A_size_that_is_no_graph_is_refused(int m, int n, string cause)
    {
        Refused(family.Enumerate(m, n), Condition.InRange, cause);
        Refused(family.Count(m, n), Condition.InRange, cause);
        Refused(family.Sample(m, n).Sample(Seed), Condition.InRange, cause);
        Refused(family.Tally(m, n, _ => 0), Condition.InRange, cause);
    }

    protected static string Text(T member) => $"{member}";
}

public class StableFamily() : FamilyTests<StableConfiguration>(Families.Stable, Text);

public class SortedStableFamily() : FamilyTests<StableConfiguration>(Families.SortedStable, Text);

public class AbelianFamily() : FamilyTests<Recurrent<Abelian>>(Families.Recurrent<Abelian>(), Text);

public class StochasticFamily() : FamilyTests<Recurrent<Stochastic>>(Families.Recurrent<Stochastic>(), Text);

public class SortedAbelianFamily() : FamilyTests<SortedRecurrent<Abelian>>(Families.SortedRecurrent<Abelian>(), Text);

public class SortedStochasticFamily()
    : FamilyTests<SortedRecurrent<Stochastic>>(Families.SortedRecurrent<Stochastic>(), Text);

public class DiagramFamily() : FamilyTests<FerrersDiagram>(Families.FerrersDiagrams, Text);

public class NarrowDiagramFamily() : FamilyTests<FerrersDiagram>(Families.FerrersDiagramsAtMost, Text);

public class AbelianPairFamily() : FamilyTests<FerrersPair<Abelian>>(Families.FerrersPairs<Abelian>(), Text);

public class StochasticPairFamily() : FamilyTests<FerrersPair<Stochastic>>(Families.FerrersPairs<Stochastic>(), Text);

public class AbelianLabelledFamily()
    : FamilyTests<LabelledFerrersPair<Abelian>>(Families.LabelledFerrersPairs<Abelian>(), x => $"{x.Pair}{x}");

public class StochasticLabelledFamily()
    : FamilyTests<LabelledFerrersPair<Stochastic>>(Families.LabelledFerrersPairs<Stochastic>(), x => $"{x.Pair}{x}");

public class PolyominoFamily() : FamilyTests<Polyomino>(Families.Polyominoes, p => p.ToSage());

public class MotzkinFamily()
    : FamilyTests<MotzkinPath>(Families.MotzkinPaths, path => string.Concat(path.Steps.Select(step => (int)step)));

public class DyckFamily() : FamilyTests<DyckWord>(Families.DyckWords, Text);
