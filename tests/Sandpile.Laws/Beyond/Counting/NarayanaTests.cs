using System.Numerics;
using Sandpile.Facade;

namespace Sandpile.Laws;

public class NarayanaTests
{
    // From bench/counting_peer.py, which uses whole integers. The larger size needs two moduli.
    [Theory]
    [Trait(Vectors, Vectors)]
    [InlineData(10, 4_186, 1551580888, 40, 41, 3735774)]
    [InlineData(15, 22_366, 751920156592200, 72, 72, 572398127323)]
    public void The_polynomial_is_the_known_one(int n, int terms, long total, long area, long bounce, long count)
    {
        var counts = Abelian.CountByAreaAndBounce(n, n).OrThrow();
        Assert.Equal(terms, counts.Count);
        Assert.Equal(total, counts.Values.Aggregate(BigInteger.Add));
        Assert.Equal(count, counts[(area, bounce)]);
    }

    [Theory]
    [InlineData(0, 1000, true)]
    [InlineData(1000, 1, true)]
    [InlineData(1, 90, true)]
    [InlineData(7, 4, false)]
    [InlineData(3, 8, false)]
    public void Either_way_of_counting_gives_the_tally(int m, int n, bool lists)
    {
        Assert.Equal(lists, NarayanaCounts.IsQuickerToList(m, n));
        var tally = Families.Polyominoes.Tally(m, n, p => (p.Area, p.Bounce)).OrThrow();
        Assert.Equal(tally.ToArray(), Sandpiles.CountByAreaAndBounce(m, n).ToArray());
    }

    [Theory]
    [InlineData("narayana-symmetry")]
    [InlineData("narayana-transpose")]
    [InlineData("narayana-level")]
    public void A_law_that_lists_nothing_holds_where_listing_is_refused(string id)
    {
        Refused(Families.Polyominoes.Tally(9, 9, p => p.Area), Condition.WithinBudget);
        Report report = Theorems.Find(id).OrThrow().CheckUpTo(9, 9).OrThrow();
        Assert.True(report is { Holds: true, Reach: 18 }, $"{report}");
    }

    [Fact]
    public void A_size_that_is_out_of_reach_is_refused()
    {
        Refused(Abelian.CountByAreaAndBounce(33, 33), Condition.WithinBudget, "about 6.2e11 additions");
        Refused(Abelian.CountByAreaAndBounce(300, 300, Budget.Unlimited), Condition.InRange, "(m + 1)·n is 90300");
        Refused(Abelian.CountByAreaAndBounce(-1, 3), Condition.InRange, "m is -1");
    }
}
