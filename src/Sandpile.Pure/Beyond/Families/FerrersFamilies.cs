namespace Sandpile.Pure;

/// <summary>Lists Ferrers diagrams, their pairs and their labellings.</summary>
internal static class FerrersFamilies
{
    private const int DiagramsInABlock = 256;

    /// <summary>A full diagram has exactly m columns, so its top row is not free.</summary>
    public static FamilyRules<FerrersDiagram> Diagrams(bool full)
    {
        return new(
            Contains: (m, n, diagram) => Membership.IsDiagram(m, n, diagram, full),
            Blocks: (m, n) => All(m, n).Chunk(DiagramsInABlock),
            Estimate: (m, n) => Totals.EstimateRows(FreeRows(n), m, sorted: true),
            Count: (m, n, budget) => Totals.Diagrams(m, n, FreeRows(n), budget),
            Sample: (m, n, _) => Samplers.Row(FreeRows(n), m, sorted: true).Select(rows => Complete(rows, m)));

        int FreeRows(int n) => full ? n - 1 : n;

        FerrersDiagram Complete(ImmutableArray<int> rows, int m) => new(full ? rows.Add(m) : rows);

        IEnumerable<FerrersDiagram> All(int m, int n) =>
            new RowSet(FreeRows(n), m, Sorted: true).Select(rows => Complete(rows, m));
    }

    /// <summary>One block for each first diagram, holding the second diagrams that meet the inequality.</summary>
    public static IEnumerable<IEnumerable<FerrersPair<TModel>>> Pairs<TModel>(int m, int n)
        where TModel : IModel => new RowSet(n - 1, m, Sorted: true).Select(lowerRows =>
        {
            FerrersDiagram first = new(lowerRows.Add(m));
            RowSet seconds = new(n, m, Sorted: true) { Floor = Shortfall.Floor<TModel>(first.Rows) };
            return seconds.Select(rows => new FerrersPair<TModel>(first, new(rows)));
        });

    /// <summary>One block for each pair, holding its labellings.</summary>
    public static IEnumerable<IEnumerable<LabelledFerrersPair<TModel>>> LabelledPairs<TModel>(int m, int n)
        where TModel : IModel => Pairs<TModel>(m, n).SelectMany(block => block).Select(pair =>
            from columns in Labellings(pair.First.BorderHeights())
            from rows in Labellings(pair.Second.Rows)
            select new LabelledFerrersPair<TModel>(pair, columns, rows));

    // The state is the labels still free. A label must leave enough larger ones for the rest of its run of equal
    // lengths, so the length that far on must differ, unless the label is the smallest that is free.
    private static IEnumerable<ImmutableArray<int>> Labellings(ImmutableArray<int> lengths)
    {
        ImmutableSortedSet<int> all = [.. Enumerable.Range(1, lengths.Length)];
        return Words
            .All(lengths.Length, all, Least, (free, label) => free.Remove(label))
            .Select(labels => ImmutableArray.Create(labels));

        int Least(ImmutableSortedSet<int> free, ReadOnlySpan<int> prefix, int atLeast)
        {
            int at = prefix.Length;
            bool continuesRun = at > 0 && lengths[at] == lengths[at - 1];
            int found = free.IndexOf(continuesRun ? Math.Max(atLeast, prefix[^1]) : atLeast);
            int smaller = found < 0 ? ~found : found;
            int larger = free.Count - 1 - smaller;
            bool leavesEnough = larger >= 0 && (smaller == 0 || lengths[at + larger + 1] != lengths[at]);
            return leavesEnough ? free[smaller] : Words.None;
        }
    }
}
