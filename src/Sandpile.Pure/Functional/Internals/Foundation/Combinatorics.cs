using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Binomial coefficients, exactly and as quick estimates.</summary>
internal static class Combinatorics
{
    private const double MostDigits = 1e6;

    public static BigInteger Binomial(int n, int k)
    {
        int smaller = Math.Min(k, n - k);
        return Product(n - smaller + 1, n) / Product(1, smaller);
    }

    /// <summary>The number of different orders of a row: each value in turn chooses among the places left.</summary>
    public static BigInteger Arrangements(ImmutableArray<int> row)
    {
        int[] repeats = [.. row.CountBy(value => value).Select(count => count.Value)];
        IEnumerable<int> placesLeft = repeats.Running(row.Length, (left, taken) => left - taken);
        return placesLeft.Zip(repeats, Binomial).Aggregate(BigInteger.One, BigInteger.Multiply);
    }

    /// <summary>The decimal logarithm of a binomial coefficient, by Stirling: good to a fifth of the count.</summary>
    public static double LogBinomial(double n, double k)
    {
        if (k <= 0 || k >= n)
            return 0;
        double entropy = (k * Math.Log10(n / k)) + ((n - k) * Math.Log10(n / (n - k)));
        return entropy + (Math.Log10(n / (Math.Tau * k * (n - k))) / 2);
    }

    /// <summary>Refuses to work out a number of more than a million digits.</summary>
    public static Violation? CheckDigits(this Budget budget, string job, double logarithm) =>
        budget.Check(job, logarithm, MostDigits, "digits");

    // Halving the range keeps the factors balanced, which is where big multiplication is fast.
    private static BigInteger Product(int first, int last) =>
        first > last ? 1
        : first == last ? first
        : Product(first, (first + last) / 2) * Product(((first + last) / 2) + 1, last);
}
