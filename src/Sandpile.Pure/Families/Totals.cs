using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The sizes of the families of configurations, exactly and as estimates.</summary>
internal static class Totals
{
    /// <summary>The number of rows of a length with entries from 0 to max.</summary>
    public static BigInteger Rows(int length, int max, bool sorted) =>
        sorted ? Combinatorics.Binomial(length + max, length) : BigInteger.Pow(max + 1, length);

    public static double LogRows(int length, int max, bool sorted) =>
        sorted ? Combinatorics.LogBinomial(length + max, length) : length * Math.Log10(max + 1);

    public static double LogStable(int m, int n, bool sorted) => LogRows(m, n - 1, sorted) + LogRows(n, m, sorted);

    public static Either<Violation, BigInteger> Stable(int m, int n, bool sorted, Budget budget) =>
        budget.CheckDigits($"the count at ({m},{n})", LogStable(m, n, sorted)).OrElse(() => Rows(m, n - 1, sorted) * Rows(n, m, sorted));

    /// <summary>
    /// One stable configuration in m+1 is abelian recurrent, sorted or not. That makes the Narayana number
    /// C(m+n, n)·C(m+n, n-1)/(m+n), and the number of spanning trees (m+1)^(n-1)·n^m. For the stochastic
    /// model no formula is known.
    /// </summary>
    public static Either<Violation, BigInteger> Recurrent<TModel>(int m, int n, bool sorted, Budget budget)
        where TModel : IModel => TModel.CarriesSurplus
            ? LevelCounts.Of<TModel>(m, n, sorted, budget).Map(counts => counts.Aggregate(BigInteger.Add))
            : Stable(m, n, sorted, budget).Map(stable => stable / (m + 1));

    /// <summary>At the sizes that can be listed, at most about a third of the stable configurations are stochastically recurrent.</summary>
    public static double EstimateRecurrent<TModel>(int m, int n, bool sorted)
        where TModel : IModel => Math.Pow(10, LogStable(m, n, sorted)) / (TModel.CarriesSurplus && n > 1 ? Math.Min(m + 1, 3) : m + 1);
}
