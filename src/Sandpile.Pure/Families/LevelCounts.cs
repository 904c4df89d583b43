using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Counts recurrent configurations by level, without listing them.</summary>
/// <remarks>
/// A configuration is built row by row, as in Theorem 2.2. After j rows all that matters is k_j, the last
/// bottom height and the surplus so far, and the last surplus is the level. Bottom heights are tried in
/// rising order, so they need no place in the table: <c>ways[j][k][surplus]</c> counts the ways to fill j
/// rows with the heights tried so far. Unsorted configurations weigh each choice by the ways to pick its vertices.
/// </remarks>
internal static class LevelCounts
{
    public static Either<Violation, ImmutableArray<BigInteger>> Of<TModel>(int m, int n, bool sorted, Budget budget)
        where TModel : IModel
    {
        if (Limits.CheckSize(m, n) is { } violation)
            return violation;
        if (m == 0 || n == 1)
            return ImmutableArray.Create(BigInteger.One);
        double cells = (m + 1.0) * (m + 1) * n * m * n / 2;
        double words = 1 + (Totals.LogStable(m, n, sorted) / 100);
        double steps = words * (sorted ? cells : cells * (m + 2) * (n + 1) / 8);
        return budget.Check($"counting by level at ({m},{n})", steps, 1e9, "additions").OrElse(() => Count<TModel>(m, n, sorted, budget));
    }

    private static ImmutableArray<BigInteger> Count<TModel>(int m, int n, bool sorted, Budget budget)
        where TModel : IModel
    {
        BigInteger[][] choose = sorted ? [] : [.. Enumerable.Range(0, m + 1).Select(a => Enumerable.Range(0, a + 1).Select(b => Combinatorics.Binomial(a, b)).ToArray())];
        BigInteger[][][] ways = [.. Enumerable.Range(0, n + 1).Select(Table)];
        ways[0][0][0] = 1;
        for (int height = 0; height <= m; height++)
        {
            if (sorted)
            {
                // Going up lets the rows that have just taken this height take it again.
                for (int j = 0; j < n; j++)
                    AddRow(ways[j], height, ways[j + 1]);
                continue;
            }

            // Going down, each run of this height starts from rows that are all lower.
            for (int j = n - 1; j >= 0; j--)
            {
                BigInteger[][] run = ways[j];
                for (int end = j + 1; end <= n; end++)
                {
                    run = AddRow(run, height, Table(end));
                    BigInteger vertices = Combinatorics.Binomial(n - j, end - j);
                    for (int k = 0; k <= m; k++)
                        Accumulate(ways[end][k], run[k], vertices, 0);
                }
            }
        }
        return [.. ways[n][m].AsSpan(0, (m * (n - 1)) + 1)];

        BigInteger[][] Table(int rows) => [.. Enumerable.Range(0, m + 1).Select(_ => new BigInteger[(m * rows) + 1])];

        BigInteger[][] AddRow(BigInteger[][] below, int height, BigInteger[][] into)
        {
            BigInteger[] reaching = new BigInteger[below[0].Length];
            for (int k = 0; k <= (TModel.CarriesSurplus ? m : height); k++)
            {
                budget.Poll();
                if (!sorted)
                    Array.Clear(reaching);
                for (int earlier = sorted ? k : 0; earlier <= k; earlier++)
                    Accumulate(reaching, below[earlier], sorted ? 1 : choose[m - earlier][k - earlier], 0);
                Accumulate(into[k], reaching, 1, height - k);
            }
            return into;
        }
    }

    // Adds weight·source to the target with the surplus moved by shift. A surplus below 0 is not recurrent, and drops out.
    private static void Accumulate(BigInteger[] target, BigInteger[] source, BigInteger weight, int shift)
    {
        for (int surplus = Math.Max(0, -shift); surplus < source.Length; surplus++)
        {
            if (!source[surplus].IsZero)
                target[surplus + shift] += weight.IsOne ? source[surplus] : weight * source[surplus];
        }
    }
}

public sealed partial class Abelian
{
    /// <summary>The number of recurrent configurations of each level from 0 to m(n-1), without listing them.</summary>
    public static Either<Violation, ImmutableArray<BigInteger>> CountByLevel(int m, int n, bool sorted = false, Budget budget = default) =>
        LevelCounts.Of<Abelian>(m, n, sorted, budget);
}

public sealed partial class Stochastic
{
    /// <inheritdoc cref="Abelian.CountByLevel"/>
    public static Either<Violation, ImmutableArray<BigInteger>> CountByLevel(int m, int n, bool sorted = false, Budget budget = default) =>
        LevelCounts.Of<Stochastic>(m, n, sorted, budget);
}
