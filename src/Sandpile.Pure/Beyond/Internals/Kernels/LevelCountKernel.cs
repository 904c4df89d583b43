using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Counts recurrent configurations by level. The tests tie it to a tally of the listing.</summary>
/// <remarks>
/// A configuration is built row by row, as in Theorem 2.2. After j rows all that matters is k_j, the last
/// bottom height and the surplus so far, and the last surplus is the level. Bottom heights are tried in
/// rising order, so they need no place in the table: <c>ways[j][k][surplus]</c> counts the ways to fill j
/// rows with the heights tried so far. Unsorted configurations weigh each choice by the ways to pick its vertices.
/// </remarks>
internal sealed class LevelCountKernel(int m, int n, bool carriesSurplus, Budget watched)
{
    public ImmutableArray<BigInteger> Count(bool sorted)
    {
        BigInteger[][]? choose = sorted ? null : [.. Enumerable.Range(0, m + 1).Select(Binomials)];
        BigInteger[][][] ways = [.. Enumerable.Range(0, n + 1).Select(Table)];
        ways[0][0][0] = 1;
        for (int height = 0; height <= m; height++)
        {
            if (choose is null)
                TrySorted(ways, height);
            else
                TryUnsorted(ways, height, choose);
        }
        int levels = (m * (n - 1)) + 1;
        return [.. ways[n][m].AsSpan(0, levels)];
    }

    private static BigInteger[] Binomials(int among) =>
        [.. Enumerable.Range(0, among + 1).Select(chosen => Combinatorics.Binomial(among, chosen))];

    // Adds weight·source to the target, with the surplus moved by shift. A surplus below 0 is not recurrent.
    private static void Accumulate(BigInteger[] target, BigInteger[] source, BigInteger weight, int shift)
    {
        for (int surplus = Math.Max(0, -shift); surplus < source.Length; surplus++)
        {
            if (!source[surplus].IsZero)
                target[surplus + shift] += weight.IsOne ? source[surplus] : weight * source[surplus];
        }
    }

    private BigInteger[][] Table(int rows) =>
        [.. Enumerable.Range(0, m + 1).Select(_ => new BigInteger[(m * rows) + 1])];

    private int LargestK(int height) => carriesSurplus ? m : height;

    // Going up lets the rows that have just taken this height take it again.
    private void TrySorted(BigInteger[][][] ways, int height)
    {
        for (int j = 0; j < n; j++)
        {
            BigInteger[] reaching = new BigInteger[ways[j][0].Length];
            for (int k = 0; k <= LargestK(height); k++)
            {
                watched.Poll();
                Accumulate(reaching, ways[j][k], weight: 1, shift: 0);
                Accumulate(ways[j + 1][k], reaching, weight: 1, shift: height - k);
            }
        }
    }

    // Going down, each run of this height starts from rows that are all lower.
    private void TryUnsorted(BigInteger[][][] ways, int height, BigInteger[][] choose)
    {
        for (int j = n - 1; j >= 0; j--)
        {
            BigInteger[][] run = ways[j];
            for (int end = j + 1; end <= n; end++)
            {
                run = WithRow(run, end, height, choose);
                BigInteger bottomVertices = Combinatorics.Binomial(n - j, end - j);
                for (int k = 0; k <= m; k++)
                    Accumulate(ways[end][k], run[k], bottomVertices, shift: 0);
            }
        }
    }

    private BigInteger[][] WithRow(BigInteger[][] below, int row, int height, BigInteger[][] choose)
    {
        BigInteger[][] table = Table(row);
        BigInteger[] reaching = new BigInteger[below[0].Length];
        for (int k = 0; k <= LargestK(height); k++)
        {
            watched.Poll();
            Array.Clear(reaching);
            for (int earlier = 0; earlier <= k; earlier++)
                Accumulate(reaching, below[earlier], choose[m - earlier][k - earlier], shift: 0);
            Accumulate(table[k], reaching, weight: 1, shift: height - k);
        }
        return table;
    }
}
