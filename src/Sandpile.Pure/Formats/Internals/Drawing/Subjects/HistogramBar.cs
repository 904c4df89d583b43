using System.Globalization;
using System.Numerics;

namespace Sandpile.Pure;

/// <summary>A bar of a histogram. Its length is a share of the longest, and only a count of 0 has none.</summary>
internal sealed record HistogramBar(string Values, string Count, double Share)
{
    private const int MostBars = 40;
    private const int Resolution = 10_000;
    private const int MostExactDigits = 20;

    /// <summary>A bar for each value from the lowest to the highest, or for each run if there are too many.</summary>
    public static HistogramBar[] Of(KeyValuePair<long, BigInteger>[] counts)
    {
        if (counts.Length == 0)
            return [];
        BigInteger lowest = counts.Min(count => count.Key);
        BigInteger highest = counts.Max(count => count.Key);
        BigInteger span = ((highest - lowest) / MostBars) + 1;
        BigInteger[] totals = new BigInteger[BarOf(highest) + 1];
        foreach ((long value, BigInteger count) in counts)
            totals[BarOf(value)] += count;
        BigInteger most = totals.Max();
        return [.. totals.Select((total, bar) => new HistogramBar(Run(bar), Rounded(total), ShareOf(total, most)))];

        int BarOf(BigInteger value) => (int)((value - lowest) / span);

        string Run(int bar)
        {
            BigInteger from = lowest + (bar * span);
            BigInteger to = BigInteger.Min(highest, from + span - 1);
            return from == to ? Exact(from) : $"{Exact(from)} to {Exact(to)}";
        }
    }

    // Dividing whole numbers first keeps counts beyond the range of a double in proportion.
    private static double ShareOf(BigInteger count, BigInteger most) =>
        count.IsZero ? 0 : Math.Max(1, (double)(count * Resolution / most)) / Resolution;

    private static string Exact(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Rounded(BigInteger count) => count < BigInteger.Pow(10, MostExactDigits)
        ? Exact(count)
        : count.ToString("0.###e0", CultureInfo.InvariantCulture);
}
