using System.Numerics;

namespace Sandpile.Laws;

public class GroupTests
{
    // From SageMath 9.5, except the trees in the last two rows.
    [Theory]
    [InlineData(2, 2, 12, "2 6", "(0,0;2,2)")]
    [InlineData(3, 3, 432, "3 12 12", "(0,0,0;3,3,3)")]
    [InlineData(3, 4, 4096, "4 4 4 4 16", "(0,0,0;3,3,3,3)")]
    [InlineData(0, 3, 1, "", "(;0,0,0)")]
    [InlineData(2, 1, 1, "", "(0,0;2)")]
    public void The_group_is_the_one_that_SageMath_finds(int m, int n, int order, string factors, string identity)
    {
        SandpileGroup group = SandpileGroup.Of(m, n).OrThrow();
        Assert.Equal((m, n), (group.M, group.N));
        Assert.Equal(order, group.Order().OrThrow());
        Assert.Equal(factors, Joined(group.InvariantFactors()));
        Assert.Equal(identity, $"{group.Identity()}");
    }

    // A finite abelian group is fixed by how many of its elements each d kills.
    [Theory]
    [InlineData(1, 2)]
    [InlineData(1, 4)]
    [InlineData(2, 3)]
    [InlineData(3, 2)]
    [InlineData(5, 2)]
    public void The_invariant_factors_give_the_orders_of_the_elements(int m, int n)
    {
        SandpileGroup group = SandpileGroup.Of(m, n).OrThrow();
        GroupElement[] elements = [.. All(Families.Recurrent<Abelian>(), m, n).Select(c => GroupElement.Of(c))];
        IEnumerable<int> divisors = Enumerable.Range(1, (m + 1) * n).Where(d => (m + 1) * n % d == 0);
        Assert.All(divisors, d => Assert.Equal(KilledBy(d), elements.Count(a => d * a == group.Identity())));

        BigInteger KilledBy(int d) => group.InvariantFactors()
            .Select(factor => BigInteger.GreatestCommonDivisor(d, factor))
            .Aggregate(BigInteger.One, BigInteger.Multiply);
    }

    [Fact]
    public void Each_invariant_factor_divides_the_next_and_their_product_is_the_order() =>
        Assert.All(SizesUpTo(12, 12).Select(size => SandpileGroup.Of(size.M, size.N).OrThrow()), group =>
        {
            ImmutableArray<long> factors = group.InvariantFactors();
            BigInteger product = factors.Aggregate(BigInteger.One, (soFar, factor) => soFar * factor);
            Assert.Equal(group.Order().OrThrow(), product);
            Assert.All(factors, factor => Assert.True(factor > 1));
            Assert.All(factors.Zip(factors.Skip(1), (one, next) => next % one), rest => Assert.Equal(0, rest));
        });

    [Fact]
    public void A_multiple_is_a_repeated_sum_however_large_the_factor()
    {
        Agree(a => a * 11, a => Enumerable.Repeat(a, 11).Aggregate((x, y) => x + y));
        Agree(a => a * -2, a => -a - a);
        Agree(a => a * (BigInteger.Pow(10, 30) + 1), a => Enumerable.Range(0, 30).Aggregate(a, (x, _) => 10 * x) + a);

        static void Agree(Func<GroupElement, GroupElement> multiple, Func<GroupElement, GroupElement> sum) =>
            Law.Agree("multiple", multiple, sum).ShouldHold(Gens.GroupElement(8), Seed, 40);
    }

    [Fact]
    public void Elements_of_different_sizes_do_not_add()
    {
        GroupElement a = GroupElement.Of(Pile("(1,1;2,2)"));
        GroupElement b = GroupElement.Of(Pile("(1;1,1)"));
        Refused(a.Add(b), Condition.SameSize, "size (2,2) to one of size (1,2)");
        Throws(() => a - b, Condition.SameSize);
    }

    [Fact]
    public void A_bad_size_and_a_huge_order_are_refused()
    {
        Refused(SandpileGroup.Of(2, 0), Condition.InRange, "n is 0");
        Refused(SandpileGroup.Of(999_999, 100_000).OrThrow().Order(), Condition.WithinBudget, "about 5.6e6 digits");
    }
}
