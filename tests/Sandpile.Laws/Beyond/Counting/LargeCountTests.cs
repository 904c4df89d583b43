using System.Numerics;
using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>Counts past a machine word: their arithmetic, their budget, their progress and their cancelling.</summary>
public class LargeCountTests
{
    /// <summary>Sides from 1 to 10^5, each about a twentieth above the last.</summary>
    private static readonly int[] Sides = [.. Enumerable.Range(0, 237).Select(i => (int)Math.Pow(1.05, i)).Distinct()];

    private static IEnumerable<(int M, int N)> Sizes => from m in Sides from n in Sides where n > 1 select (m, n);

    [Fact]
    public void Every_number_up_to_the_bound_comes_back_from_its_remainders()
    {
        // The first three are at the ends of what one modulus and two can hold.
        BigInteger first = int.MaxValue;
        foreach (BigInteger bound in new[] { first - 1, first, first * (first - 1), BigInteger.Pow(7, 3000) })
        {
            BigInteger[] numbers = [0, 1, bound / 3, bound - 1, bound];
            Assert.Equal(numbers, ChineseRemainders.Counts(bound, Remainders, report: null));

            ReadOnlySpan<uint> Remainders(uint modulus, Action<double> _) =>
                Array.ConvertAll(numbers, number => (uint)(number % modulus));
        }
    }

    // From bench/counting_peer.py, which uses whole integers.
    [Theory]
    [Trait(Vectors, Vectors)]
    [InlineData(3, 40, "25855145388370622330794147840")]
    [InlineData(40, 3, "136691334459612396493821")]
    [InlineData(20, 20, "5511452605045539548429035944502013958514459561440000")]
    public void Unsorted_stochastic_totals_are_the_known_ones(int m, int n, string total) =>
        Assert.Equal(total, $"{Sandpiles.Count(m, n, Model.Stochastic)}");

    [Theory]
    [InlineData(14, 15, false)]
    [InlineData(2, 90, false)]
    [InlineData(36, 30, true)]
    public void Abelian_counts_by_level_add_up_to_the_formula(int m, int n, bool sorted) => Assert.Equal(
        Sandpiles.Count(m, n, sorted: sorted),
        Sandpiles.CountByLevel(m, n, sorted: sorted).Aggregate(BigInteger.Add));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_count_by_level_is_refused_that_release_1_1_allowed(bool sorted)
    {
        foreach ((int m, int n) in Sizes)
        {
            double cells = n * (m + 1.0) * m * n / 2;
            double visits = (m + 1.0) * (sorted ? 1 : (m + 2.0) * (n + 1) / 8);
            double additions = cells * visits * (1 + (Totals.LogStable(m, n, sorted) / 100));
            if (additions / 1e9 is var factor and > 1e-3 and < 1e6)
                Assert.Null(LevelCounts.Refusal(m, n, sorted, Budget.Times(factor)));
        }
    }

    [Fact]
    public void No_count_by_area_and_bounce_is_refused_that_listing_allows()
    {
        foreach ((int m, int n) in Sizes)
        {
            double factor = Totals.EstimateRecurrent<Abelian>(m, n, sorted: true) * (m + n + 20) / 4e9;
            if (factor is < 1e-3 or > 1e3)
                continue;
            Assert.Null(LevelCounts.Refusal(m, n, sorted: true, Budget.Times(factor)));
            if (!NarayanaCounts.IsQuickerToList(m, n))
                Assert.Null(NarayanaCounts.Refusal(m, n, Budget.Times(factor)));
        }
    }

    [Fact]
    public void A_count_reports_a_rising_share_up_to_1_and_stops_when_it_is_cancelled()
    {
        Func<IProgress<double>, CancellationToken, object>[] counts =
        [
            (progress, token) => Sandpiles.CountByAreaAndBounce(10, 11, default, progress, token),
            (progress, token) => Sandpiles.CountByLevel(9, 9, Model.Stochastic, false, default, progress, token),
        ];
        Assert.All(counts, count =>
        {
            List<double> shares = [];
            count(new Forward(shares.Add), default);
            Assert.Equal(shares.Order(), shares);
            Assert.True(shares is [> 0 and < 0.1, .., 1], Joined(shares));

            using CancellationTokenSource source = new();
            Assert.Throws<OperationCanceledException>(() => count(new Forward(_ => source.Cancel()), source.Token));
        });
    }

    private sealed class Forward(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
