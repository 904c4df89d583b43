using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The door to <see cref="LevelCountKernel"/>: what a count by level costs, and whether it may run.</summary>
internal static class LevelCounts
{
    private const double MostAdditions = 1e9;

    /// <summary>Each so many digits of a number make it cost one addition more.</summary>
    private const double DigitsPerAddition = 100;

    /// <summary>Unsorted, a cell is met for each earlier k and earlier row, which is this share of all pairs.</summary>
    private const double ShareOfEarlierCells = 1.0 / 8;

    public static Either<Violation, ImmutableArray<BigInteger>> Of<TModel>(int m, int n, bool sorted, Budget budget)
        where TModel : IModel
    {
        if (Limits.CheckSize(m, n) is { } violation)
            return violation;
        if (m == 0 || n == 1)
            return ImmutableArray.Create(BigInteger.One);
        return budget
            .Check($"counting by level at ({m},{n})", Additions(m, n, sorted), MostAdditions, "additions")
            .OrElse(() => new LevelCountKernel(m, n, TModel.CarriesSurplus, budget).Count(sorted));
    }

    private static double Additions(int m, int n, bool sorted)
    {
        double heights = m + 1.0;
        double meanSurpluses = (double)m * n / 2;
        double cells = n * heights * meanSurpluses;
        double visits = sorted ? heights : heights * (m + 2) * (n + 1) * ShareOfEarlierCells;
        double length = 1 + (Totals.LogStable(m, n, sorted) / DigitsPerAddition);
        return cells * visits * length;
    }
}

public sealed partial class Abelian
{
    /// <summary>The number of recurrent configurations of each level from 0 to m(n-1), without listing them.</summary>
    public static Either<Violation, ImmutableArray<BigInteger>> CountByLevel(
        int m, int n, bool sorted = false, Budget budget = default) => LevelCounts.Of<Abelian>(m, n, sorted, budget);
}

public sealed partial class Stochastic
{
    /// <inheritdoc cref="Abelian.CountByLevel"/>
    public static Either<Violation, ImmutableArray<BigInteger>> CountByLevel(
        int m, int n, bool sorted = false, Budget budget = default) => LevelCounts.Of<Stochastic>(m, n, sorted, budget);
}
