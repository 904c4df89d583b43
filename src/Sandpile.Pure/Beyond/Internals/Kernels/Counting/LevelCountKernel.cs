using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Counts recurrent configurations by level. The tests tie it to a tally of the listing.</summary>
/// <remarks>
/// A configuration is built row by row, as in Theorem 2.2. After j rows all that matters is k_j, the last
/// bottom height and the surplus so far, and the last surplus is the level. Bottom heights are tried in
/// rising order, so they need no place in the table: in <c>ways[j][k]</c>, the coefficient of q^surplus counts the
/// ways to fill j rows with the heights tried so far.
/// </remarks>
internal sealed class LevelCountKernel(int m, int n, bool carriesSurplus, bool sorted, Budget watched)
{
    public ImmutableArray<BigInteger> Count(Action<double>? report) =>
        [.. ChineseRemainders.Counts(Totals.Stable(m, n, sorted), Remainders, report)];

    private ReadOnlySpan<uint> Remainders(uint modulus, Action<double> report)
    {
        ModularPolynomial[][] ways = [.. Enumerable.Range(0, n + 1).Select(Table)];
        ModularPolynomial[] reaching = Table(n);
        ways[0][0].SetToOne();
        for (int height = 0; height <= m; height++)
        {
            for (int last = 1; last <= n; last++)
            {
                for (int j = last; j >= FirstToRise(last); j--)
                    AddRow(ways[j], ways[j - 1], height, reaching);
            }
            // A pass takes longer as the surpluses grow with the height.
            report(Math.Pow((height + 1.0) / (m + 1), 2));
        }
        int levels = (m * (n - 1)) + 1;
        return ways[n][m].Coefficients[..levels];

        ModularPolynomial[] Table(int rows) =>
            [.. Enumerable.Range(0, m + 1).Select(_ => new ModularPolynomial(m * rows, modulus))];
    }

    // Both j and k count vertices, and rise as some more of them take one height. Sorted, there is one way to go from
    // i to i + d, which makes a running sum. Unsorted there are C(all − i, d), and Pascal's rule gives those weights
    // with no product: for each last place in turn, every place up to it adds the one before.
    private int FirstToRise(int last) => sorted ? Math.Max(1, last) : 1;

    // A surplus below 0 is not recurrent, and is dropped with the negative powers.
    private void AddRow(ModularPolynomial[] ways, ModularPolynomial[] below, int height, ModularPolynomial[] reaching)
    {
        int largestK = carriesSurplus ? m : height;
        for (int last = 0; last <= m; last++)
        {
            watched.Poll();
            reaching[last].SetTo(below[last]);
            for (int k = Math.Min(last, largestK); k >= FirstToRise(last); k--)
                reaching[k].Add(reaching[k - 1]);
        }
        for (int k = 0; k <= largestK; k++)
            ways[k].Add(reaching[k], shift: height - k);
    }
}
