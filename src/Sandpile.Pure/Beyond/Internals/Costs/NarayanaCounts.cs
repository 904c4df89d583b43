using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The door to <see cref="NarayanaKernel"/>: what it costs, and whether listing is quicker.</summary>
internal static class NarayanaCounts
{
    /// <summary>The kernel takes about as long as cells^3 additions of polynomials, divided by this.</summary>
    private const double Sparseness = 11;

    /// <summary>Listing a polyomino and measuring it takes as long as this many additions for each vertex.</summary>
    private const double AdditionsToListAVertex = 100;

    public static Either<Violation, ImmutableSortedDictionary<(long Area, long Bounce), BigInteger>> Of(
        int m, int n, Budget budget, Action<double>? report = null) =>
        Limits.CheckSize(m, n).OrTry(() => IsQuickerToList(m, n)
            ? Families.Polyominoes.Tally(m, n, p => (p.Area, p.Bounce), budget)
            : Refusal(m, n, budget).OrElse(() => Kernel(m, n, budget).Count(report)));

    /// <summary>A very thin size has few polyominoes, and long polynomials.</summary>
    public static bool IsQuickerToList(int m, int n) =>
        Totals.EstimateRecurrent<Abelian>(m, n, sorted: true) * (m + n) * AdditionsToListAVertex < Additions(m, n);

    // The kernel keeps a coefficient for each pair of values, in one array.
    public static Violation? Refusal(int m, int n, Budget budget)
    {
        string job = $"counting by area and bounce at ({m},{n})";
        return budget.Check(job, Additions(m, n), LevelCounts.MostAdditions, "additions")
            ?? Limits.CheckRange("(m + 1)·n", (m + 1L) * n, 1, (long)Math.Sqrt(Array.MaxLength));
    }

    public static double Additions(int m, int n)
    {
        double cells = (m + 1.0) * n;
        double runs = ChineseRemainders.Runs(Totals.LogStable(m, n, sorted: true) - Math.Log10(m + 1));
        return runs * Math.Pow(cells, 3) * (cells + LevelCounts.AdditionsToStart) / Sparseness;
    }

    // The transposed size has the same polynomial (narayana-transpose), and the narrower of the two needs less memory.
    private static NarayanaKernel Kernel(int m, int n, Budget budget) =>
        m < n ? new(m, n, budget) : new(n - 1, m + 1, budget);
}
