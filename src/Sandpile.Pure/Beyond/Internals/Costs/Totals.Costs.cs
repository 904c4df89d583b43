using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

// The same sizes as quick estimates, and as counts that a budget may refuse. Logarithms are decimal.
internal static partial class Totals
{
    /// <summary>At the sizes that can be listed, about one stable configuration in this many is stochastic.</summary>
    private const int StablePerStochastic = 3;

    public static double LogRows(int length, int max, bool sorted) =>
        sorted ? Combinatorics.LogBinomial(length + max, length) : length * Math.Log10(max + 1);

    public static double LogStable(int m, int n, bool sorted) => LogRows(m, n - 1, sorted) + LogRows(n, m, sorted);

    public static double EstimateRows(int length, int max, bool sorted) => Math.Pow(10, LogRows(length, max, sorted));

    public static double EstimateStable(int m, int n, bool sorted) => Math.Pow(10, LogStable(m, n, sorted));

    /// <summary>Where m ≤ 1 or n = 1 the models agree.</summary>
    public static double EstimateRecurrent<TModel>(int m, int n, bool sorted)
        where TModel : IModel
    {
        bool modelsDiffer = TModel.CarriesSurplus && m > 1 && n > 1;
        return EstimateStable(m, n, sorted) / (modelsDiffer ? StablePerStochastic : m + 1);
    }

    /// <summary>The outcomes of one toppling, over all the sorted states that the chain passes through.</summary>
    public static double EstimateTopplings<TModel>(int m, int n)
        where TModel : IModel
    {
        double states = EstimateStable(m, n, sorted: true) * (1 + ((double)m * n / 2));
        int largestDegree = m == 0 ? 1 : Math.Max(m + 1, n);
        return TModel.CarriesSurplus ? states * Math.Pow(2, largestDegree) : states;
    }

    public static Either<Violation, BigInteger> Stable(int m, int n, bool sorted, Budget budget) =>
        CheckDigits(m, n, LogStable(m, n, sorted), budget).OrElse(() => Stable(m, n, sorted));

    public static Either<Violation, BigInteger> Recurrent<TModel>(int m, int n, bool sorted, Budget budget)
        where TModel : IModel => TModel.CarriesSurplus
            ? LevelCounts.Of<TModel>(m, n, sorted, budget).Map(counts => counts.Aggregate(BigInteger.Add))
            : CheckDigits(m, n, LogStable(m, n, sorted), budget).OrElse(() => AbelianRecurrent(m, n, sorted));

    /// <summary>The diagrams of a size in which some rows are free to have from 0 to m cells.</summary>
    public static Either<Violation, BigInteger> Diagrams(int m, int n, int freeRows, Budget budget) =>
        CheckDigits(m, n, LogRows(freeRows, m, sorted: true), budget).OrElse(() => Rows(freeRows, m, sorted: true));

    private static Violation? CheckDigits(int m, int n, double logarithm, Budget budget) =>
        budget.CheckDigits($"the count at ({m},{n})", logarithm);
}
