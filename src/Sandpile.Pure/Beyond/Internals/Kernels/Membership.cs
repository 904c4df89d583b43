namespace Sandpile.Pure;

/// <summary>Whether a value is a member of a family at a size, in O(m+n).</summary>
/// <remarks>
/// A value that came through <c>Of</c> needs only its size checked. But the library's own maps build their images
/// unchecked, and a law that such a map is a bijection must not take them on trust. So these tests ask all that
/// <c>Of</c> asks, and that the size which a value states is the size that it has.
/// </remarks>
internal static class Membership
{
    public static bool IsStable(int m, int n, StableConfiguration c, bool sorted) =>
        IsRow(c.Top, m, n - 1, sorted) && IsRow(c.Bottom, n, m, sorted);

    public static bool IsRecurrent<TModel>(int m, int n, StableConfiguration c, bool sorted)
        where TModel : IModel =>
        IsStable(m, n, c, sorted)
        && BurningKernel.IsRecurrent(c.Top.AsSpan(), c.Bottom.AsSpan(), TModel.CarriesSurplus);

    public static bool IsDiagram(int m, int n, FerrersDiagram diagram, bool full) =>
        IsRow(diagram.Rows, n, m, sorted: true) && (!full || diagram.Columns == m);

    public static bool IsPair<TModel>(int m, int n, FerrersPair<TModel> pair)
        where TModel : IModel =>
        IsDiagram(m, n, pair.First, full: true)
        && IsDiagram(m, n, pair.Second, full: false)
        && pair.First.Reaches<TModel>(pair.Second);

    public static bool IsLabelledPair<TModel>(int m, int n, LabelledFerrersPair<TModel> labelled)
        where TModel : IModel
    {
        ReadOnlySpan<int> columns = labelled.ColumnLabels.AsSpan();
        ReadOnlySpan<int> rows = labelled.RowLabels.AsSpan();
        return IsPair(m, n, labelled.Pair) && LabelledFerrersPair<TModel>.Of(labelled.Pair, columns, rows).IsRight;
    }

    // A negative number anywhere leaves its sign in an OR of them all, so the next three loops do not branch.
    public static bool IsPolyomino(int m, int n, Polyomino polyomino)
    {
        ReadOnlySpan<LatticeStep> upper = polyomino.Upper.AsSpan();
        ReadOnlySpan<LatticeStep> lower = polyomino.Lower.AsSpan();
        if (polyomino.M != m || upper.Length != m + n + 1 || lower.Length != upper.Length)
            return false;
        int upperEasts = 0;
        int lowerEasts = 0;
        int signs = 0;
        for (int i = 0; i < upper.Length - 1; i++)
        {
            upperEasts += (int)upper[i];
            lowerEasts += (int)lower[i];
            signs |= lowerEasts - upperEasts - 1;
            signs |= (int)LatticeStep.East - (int)(upper[i] | lower[i]);
        }
        bool meetAtTheCorner = upper[^1] == LatticeStep.East && lower[^1] == LatticeStep.North;
        return signs >= 0 && upperEasts == m && lowerEasts == m + 1 && meetAtTheCorner;
    }

    public static bool IsMotzkinPath(int m, int n, MotzkinPath path)
    {
        int height = 0;
        int upsOrEasts = 0;
        int signs = 0;
        foreach (MotzkinStep step in path.Steps)
        {
            height += step.Rise();
            upsOrEasts += step.UpOrEast();
            signs |= height;
            signs |= (int)MotzkinStep.Up - (int)step;
        }
        return signs >= 0 && height == 0 && upsOrEasts == m && (path.M, path.N) == (m, n);
    }

    public static bool IsDyckWord(int m, int n, DyckWord word)
    {
        ReadOnlySpan<bool> letters = word.Letters.AsSpan();
        if (word.M != m || letters.Length != 2 * (m + n))
            return false;
        int height = 0;
        int evenOnes = 0;
        int signs = 0;
        for (int i = 0; i < letters.Length; i++)
        {
            int one = letters[i] ? 1 : 0;
            height += (2 * one) - 1;
            evenOnes += one & i;
            signs |= height;
        }
        return signs >= 0 && height == 0 && evenOnes == m;
    }

    private static bool IsRow(ImmutableArray<int> row, int length, int max, bool sorted)
    {
        int least = 0;
        foreach (int entry in row)
        {
            if (entry < least || entry > max)
                return false;
            least = sorted ? entry : 0;
        }
        return row.Length == length;
    }
}
