namespace Sandpile.Pure;

/// <summary>Lists Ferrers diagrams, their pairs and their labellings.</summary>
internal static class FerrersFamilies
{
    /// <summary>A full diagram has exactly m columns, so its top row is not free.</summary>
    public static FamilyRules<FerrersDiagram> Diagrams(bool full)
    {
        int fixedRows = full ? 1 : 0;
        return new(
            (m, n, diagram) => diagram.Rows.Length == n && (full ? diagram.Columns == m : diagram.Columns <= m),
            (m, n) => new RowSet(n - fixedRows, m, Sorted: true).Select(rows => Complete(rows, m)).Chunk(256),
            (m, n) => Math.Pow(10, Totals.LogRows(n - fixedRows, m, sorted: true)),
            (m, n, budget) => budget.CheckDigits($"the count at ({m},{n})", Totals.LogRows(n - fixedRows, m, sorted: true)).OrElse(() => Totals.Rows(n - fixedRows, m, sorted: true)),
            (m, n) => Samplers.Row(n - fixedRows, m, sorted: true).Select(rows => Complete(rows, m)));

        FerrersDiagram Complete(ImmutableArray<int> rows, int m) => new(full ? rows.Add(m) : rows);
    }

    public static IEnumerable<IEnumerable<FerrersPair<TModel>>> Pairs<TModel>(int m, int n)
        where TModel : IModel => new RowSet(n - 1, m, Sorted: true).Select(lowerRows =>
        {
            FerrersDiagram first = new(lowerRows.Add(m));
            RowSet seconds = new(n, m, Sorted: true) { Floor = Shortfall.Floor<TModel>(first.Rows) };
            return seconds.Select(rows => new FerrersPair<TModel>(first, new(rows)));
        });

    public static IEnumerable<IEnumerable<LabelledFerrersPair<TModel>>> LabelledPairs<TModel>(int m, int n)
        where TModel : IModel => Pairs<TModel>(m, n).SelectMany(block => block).Select(pair =>
            from columns in Labellings(pair.First.BorderHeights())
            from rows in Labellings(pair.Second.Rows)
            select new LabelledFerrersPair<TModel>(pair, columns, rows));

    // The state is the labels still free. A label must leave enough larger ones for the rest of its run of equal lengths.
    private static IEnumerable<ImmutableArray<int>> Labellings(ImmutableArray<int> lengths)
    {
        ImmutableSortedSet<int> all = [.. Enumerable.Range(1, lengths.Length)];
        return Words.All(lengths.Length, all, Least, (free, label) => free.Remove(label)).Select(labels => ImmutableArray.Create(labels));

        int Least(ImmutableSortedSet<int> free, ReadOnlySpan<int> prefix, int atLeast)
        {
            int at = prefix.Length;
            int found = free.IndexOf(at > 0 && lengths[at] == lengths[at - 1] ? Math.Max(atLeast, prefix[^1]) : atLeast);
            int rank = found < 0 ? ~found : found;
            int larger = free.Count - 1 - rank;
            return larger >= 0 && (rank == 0 || lengths[at + larger + 1] != lengths[at]) ? free[rank] : Words.None;
        }
    }
}
