namespace Sandpile.Pure;

/// <summary>Why two paths or some columns are no polyomino. Null means that they are one.</summary>
internal static class PolyominoChecks
{
    public static Violation? Paths(Polyomino p) =>
        Lengths(p.Upper.Length, p.Lower.Length) ?? Apart(p.Upper, p.Lower) ?? Limits.CheckSize(p.M, p.N);

    public static Violation? Columns(ImmutableArray<(int Bottom, int Top)> columns)
    {
        if (columns.IsEmpty)
            return Violation.Of(Condition.NonEmpty, "columns", $"there are no columns; the single cell has (0, 1)");
        if (columns[0].Bottom != 0)
            return AtColumn(1, $"the first column's bottom is {columns[0].Bottom}; it must be 0");
        (int Bottom, int Top) previous = (0, 1);
        foreach ((int index, (int Bottom, int Top) column) in columns.Index())
        {
            if (Column(index + 1, column, previous) is { } violation)
                return violation;
            previous = column;
        }
        return Limits.CheckSize(columns.Length - 1, columns[^1].Top);
    }

    private static Violation? Lengths(int upper, int lower)
    {
        if (upper != lower)
            return Unequal($"the upper path has {upper} steps and the lower {lower}; they need as many");
        if (upper < 2)
            return TooShort($"each path has {upper} steps; the smallest polyomino, NE|EN, has {2}");
        return null;
    }

    private static Violation? Apart(ImmutableArray<LatticeStep> upper, ImmutableArray<LatticeStep> lower)
    {
        int distance = 0;
        for (int i = 1; i <= upper.Length; i++)
        {
            if (upper[i - 1] > LatticeStep.East || lower[i - 1] > LatticeStep.East)
                return Violation.Of(Condition.InRange, $"step {i}", $"step {i} is neither north nor east");
            distance += lower[i - 1].EastBit() - upper[i - 1].EastBit();
            if (distance < 0)
                return AtStep(i, $"the upper path is below the lower after step {i}; the upper path comes first");
            if (distance == 0 && i < upper.Length)
                return AtStep(i, $"the paths touch after step {i}; they may meet only at their ends");
            if (distance > 0 && i == upper.Length)
                return AtStep(i, $"the paths are still {distance} apart after step {i}; they must end together");
        }
        return null;
    }

    private static Violation? Column(int i, (int Bottom, int Top) column, (int Bottom, int Top) previous)
    {
        (int bottom, int top) = column;
        if (top <= bottom)
            return AtColumn(i, $"column {i} has bottom {bottom} and top {top}; the top must be higher");
        if (bottom < previous.Bottom)
            return AtColumn(i, $"column {i} has bottom {bottom} after {previous.Bottom}; bottoms never fall");
        if (top < previous.Top)
            return AtColumn(i, $"column {i} has top {top} after {previous.Top}; tops never fall");
        if (bottom >= previous.Top)
            return AtColumn(i, $"column {i} has bottom {bottom} after a top of {previous.Top}; neighbours share a row");
        return null;
    }

    private static Violation Unequal(FormattableString why) => Violation.Of(Condition.SameSize, "paths", why);

    private static Violation TooShort(FormattableString why) => Violation.Of(Condition.Path, "paths", why);

    private static Violation AtStep(int i, FormattableString why) => Violation.Of(Condition.Path, $"step {i}", why);

    private static Violation AtColumn(int i, FormattableString why) => Violation.Of(Condition.Path, $"column {i}", why);
}
