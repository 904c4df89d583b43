using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Counts of any size from arithmetic on machine words, by the Chinese remainder theorem.</summary>
/// <remarks>
/// A kernel is run once for each of some coprime moduli, whose product is above every count. Only one number below
/// that product has the remainders found, so nothing can overflow, however large the numbers on the way.
/// </remarks>
internal static class ChineseRemainders
{
    /// <summary>The remainders of all the counts. It reports the share of its own work that is done.</summary>
    public delegate ReadOnlySpan<uint> Kernel(uint modulus, Action<double> report);

    /// <summary>About how many runs it takes to find counts with so many decimal digits.</summary>
    public static double Runs(double digits) => Math.Floor(digits / Math.Log10(int.MaxValue)) + 1;

    /// <summary>The counts themselves, given that none is above a bound.</summary>
    public static BigInteger[] Counts(BigInteger bound, Kernel kernel, Action<double>? report)
    {
        uint[] moduli = [.. Moduli(bound)];
        BigInteger[]? counts = null;
        BigInteger product = 1;
        foreach ((int run, uint modulus) in moduli.Index())
        {
            ReadOnlySpan<uint> remainders = kernel(modulus, share => report?.Invoke((run + share) / moduli.Length));
            counts ??= new BigInteger[remainders.Length];

            // A multiple of the product keeps the earlier remainders, and one such multiple puts this one right.
            long inverse = Inverse((long)(product % modulus), modulus);
            for (int i = 0; i < counts.Length; i++)
            {
                long missing = (long)remainders[i] + modulus - (long)(counts[i] % modulus);
                counts[i] += product * (missing * inverse % modulus);
            }
            product *= modulus;
        }
        return counts!;
    }

    private static IEnumerable<uint> Moduli(BigInteger bound)
    {
        BigInteger product = 1;
        for (uint modulus = int.MaxValue; product <= bound; modulus--)
        {
            if (!BigInteger.GreatestCommonDivisor(product, modulus).IsOne)
                continue;
            product *= modulus;
            yield return modulus;
        }
    }

    // Euclid's algorithm: if modulus·y = 1 + a·z, then a·(modulus − z) leaves 1 as well.
    private static long Inverse(long a, long modulus) =>
        a == 1 ? 1 : modulus - (((modulus * Inverse(modulus % a, a)) - 1) / a);
}
