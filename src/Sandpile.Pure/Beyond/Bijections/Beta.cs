namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// β, of Delest and Viennot. The peaks are as high as the columns, and the valley between two columns is one
    /// lower than the number of rows that they share. It keeps m + n, but not m and n.
    /// </summary>
    public static Iso<Polyomino, DyckWord> Beta => Definition.Beta;
}

file static class Definition
{
    public static Iso<Polyomino, DyckWord> Beta { get; } = Iso
        .Create<Polyomino, DyckWord>("β", ColumnsToPeaks, PeaksToColumns)
        .TunedBy(BetaKernel.To, BetaKernel.From);

    private static DyckWord ColumnsToPeaks(Polyomino p)
    {
        ImmutableArray<(int Bottom, int Top)> columns = p.Columns();
        IEnumerable<int> peaks = columns.Select(column => column.Top - column.Bottom);
        IEnumerable<int> valleys = columns.Zip(columns.Skip(1), (left, right) => left.Top - right.Bottom - 1);
        IEnumerable<int> ascents = peaks.Zip(valleys.Prepend(0), (peak, before) => peak - before);
        IEnumerable<int> descents = peaks.Zip(valleys.Append(0), (peak, after) => peak - after);
        return new(ascents.Zip(descents, Hill).SelectMany(hill => hill));
    }

    private static Polyomino PeaksToColumns(DyckWord word)
    {
        ImmutableArray<int> peaks = word.Peaks();
        IEnumerable<int> rowsNotShared = peaks.Zip(word.Valleys(), (peak, valley) => peak - (valley + 1));
        IEnumerable<int> bottoms = rowsNotShared.Running(0, (bottom, rows) => bottom + rows);
        return Polyomino.WithColumns([.. bottoms.Zip(peaks, (bottom, peak) => (bottom, bottom + peak))]);
    }

    private static IEnumerable<bool> Hill(int ascent, int descent) =>
        Enumerable.Repeat(true, ascent).Concat(Enumerable.Repeat(false, descent));
}
