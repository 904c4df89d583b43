namespace Sandpile.Pure;

/// <summary>Why rows are no diagram, a move is illegal, or two diagrams are no pair. Null if all is well.</summary>
internal static class FerrersChecks
{
    public static Violation? Diagram(FerrersDiagram diagram) =>
        Limits.CheckRange("the number of rows", diagram.Rows.Length, 1, Limits.Side)
        ?? Limits.CheckRange("row 1", diagram.Rows[0], 0, Limits.Side)
        ?? NeverShrink(diagram.Rows)
        ?? Limits.CheckRange("the number of columns", diagram.Columns, 0, Limits.Side);

    /// <summary>What can be told of a move before it is made.</summary>
    public static Violation? Before(Move move, int rows) =>
        Limits.CheckRange("the row", move.ToRow, 1, rows)
        ?? Limits.CheckRange("the row", move.FromRow ?? 1, 1, rows)
        ?? Downwards(move);

    /// <summary>A move is legal if what it leaves is a diagram.</summary>
    public static Violation? After(Move move, FerrersDiagram moved)
    {
        if (Diagram(moved) is not { } broken)
            return null;
        return Violation.Of(Condition.LegalMove, broken.Place, $"{move} is not legal: after it, {broken.Message}");
    }

    public static Violation? Pair<TModel>(FerrersDiagram first, FerrersDiagram second)
        where TModel : IModel =>
        AsManyRows(first.Rows.Length, second.Rows.Length)
        ?? NoMoreColumns(first.Columns, second.Columns)
        ?? Compatible<TModel>(first, second)
        ?? Limits.CheckSize(first.Columns, first.Rows.Length);

    private static Violation? NeverShrink(ImmutableArray<int> rows)
    {
        const string Rule = "rows never shrink going up";
        int j = Counting.FirstDescent(rows.AsSpan());
        if (j < 0)
            return null;
        FormattableString why = $"row {j + 1} has {rows[j]} cells and the row below it {rows[j - 1]}; {Rule}";
        return Violation.Of(Condition.Sorted, $"row {j + 1}", why);
    }

    private static Violation? Downwards(Move move)
    {
        if (!move.IsShift || move.FromRow > move.ToRow)
            return null;
        FormattableString why = $"a Shift moves a cell down, not from row {move.FromRow} to row {move.ToRow}";
        return Violation.Of(Condition.LegalMove, $"{move}", why);
    }

    private static Violation? AsManyRows(int first, int second)
    {
        if (first == second)
            return null;
        FormattableString why = $"the first diagram has {first} rows and the second {second}; they need as many";
        return Violation.Of(Condition.SameSize, "rows", why);
    }

    private static Violation? NoMoreColumns(int first, int second)
    {
        if (second <= first)
            return null;
        FormattableString why = $"the second diagram has {second} columns; it may have at most the first one's {first}";
        return Violation.Of(Condition.InRange, "columns", why);
    }

    private static Violation? Compatible<TModel>(FerrersDiagram first, FerrersDiagram second)
        where TModel : IModel
    {
        if (Shortfall.First<TModel>(first.Rows, second.Rows) is not (int row, long needed, long held))
            return null;
        string failure = TModel.CarriesSurplus
            ? "the diagrams are not compatible: up to"
            : "the diagrams are not strongly compatible: in";
        FormattableString why = $"{failure} row {row} the first has {needed} cells and the second only {held}";
        return Violation.Of(Condition.Compatible, $"row {row}", why);
    }
}
