using System.Numerics;

namespace Sandpile.Pure;

/// <summary>The sizes of the families of configurations, by formula.</summary>
internal static partial class Totals
{
    /// <summary>The number of rows of a length with entries from 0 to max.</summary>
    public static BigInteger Rows(int length, int max, bool sorted) =>
        sorted ? Combinatorics.Binomial(length + max, length) : BigInteger.Pow(max + 1, length);

    public static BigInteger Stable(int m, int n, bool sorted) => Rows(m, n - 1, sorted) * Rows(n, m, sorted);

    /// <summary>
    /// One stable configuration in m+1 is abelian recurrent, sorted or not. That makes the Narayana number
    /// C(m+n, n)·C(m+n, n-1)/(m+n), and the number of spanning trees (m+1)^(n-1)·n^m. For the stochastic
    /// model no formula is known.
    /// </summary>
    public static BigInteger AbelianRecurrent(int m, int n, bool sorted) => Stable(m, n, sorted) / (m + 1);
}
