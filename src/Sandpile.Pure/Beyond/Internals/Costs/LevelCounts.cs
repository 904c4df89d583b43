using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The door to <see cref="LevelCountKernel"/>: what a count by level costs, and whether it may run.</summary>
internal static class LevelCounts
{
    /// <summary>About a minute's work, in additions of one remainder to another.</summary>
    public const double MostAdditions = 6e11;

    /// <summary>Starting to add two polynomials takes as long as this many additions.</summary>
    public const double AdditionsToStart = 80;

    /// <summary>Two gigabytes of remainders.</summary>
    private const double MostHeld = 5e8;

    /// <summary>Copying a polynomial out of the table and adding it back costs as much as this many sums.</summary>
    private const double SumsToVisit = 4;

    /// <summary>A sorted count has a far larger table, and so waits on memory at each visit.</summary>
    private const double SumsToVisitSorted = 14;

    public static Either<Violation, ImmutableArray<BigInteger>> Of<TModel>(
        int m, int n, bool sorted, Budget budget, Action<double>? report = null)
        where TModel : IModel
    {
        if (Limits.CheckSize(m, n) is { } violation)
            return violation;
        if (m == 0 || n == 1)
            return ImmutableArray.Create(BigInteger.One);
        return Refusal(m, n, sorted, budget)
            .OrElse(() => new LevelCountKernel(m, n, TModel.CarriesSurplus, sorted, budget).Count(report));
    }

    public static Violation? Refusal(int m, int n, bool sorted, Budget budget)
    {
        string job = $"counting by level at ({m},{n})";
        double additions = Additions(m, n, sorted);
        double held = (m + 1.0) * n * m * n / 2;

        // The limit that is passed by more goes first, so that the budget which it advises is enough for both.
        return (additions / MostAdditions >= held / MostHeld
                ? budget.Check(job, additions, MostAdditions, "additions")
                : budget.Check(job, held, MostHeld, "numbers in memory"))
            ?? Limits.CheckRange("m·n", (long)m * n, 0, Array.MaxLength - 1);
    }

    // A surplus is at most the height times the rows, and unsorted the lower rows are met more often.
    private static double Additions(int m, int n, bool sorted)
    {
        double rows = (m + 1.0) * n * (sorted ? 1 : (n + 1) / 2.0);
        double sumsInARow = (m + 1.0) * (sorted ? SumsToVisitSorted : SumsToVisit + (m / 2.0));
        double meanSurpluses = (double)m * n / (sorted ? 4 : 6);
        double runs = ChineseRemainders.Runs(Totals.LogStable(m, n, sorted));
        return runs * rows * sumsInARow * (meanSurpluses + AdditionsToStart);
    }
}
