namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// The zeta map, as FindStat's Mp00030 has it. The image's bounce is the area, and its area is the dinv.
    /// It keeps m + n, but not m and n.
    /// </summary>
    public static Iso<DyckWord, DyckWord> Zeta => Definition.Zeta;
}

file static class Definition
{
    public static Iso<DyckWord, DyckWord> Zeta { get; } = Iso
        .Create<DyckWord, DyckWord>("ζ", Sweep, Regrow)
        .TunedBy(ZetaKernel.To, ZetaKernel.From);

    // List the heights before the steps up. For each level from the highest down to -1, read that list
    // backwards, and write 1 for an entry at the level and 0 for one a level higher.
    private static DyckWord Sweep(DyckWord word)
    {
        ImmutableArray<int> heights = word.AreaSequence();
        return new(
            from level in Enumerable.Range(-1, heights.Max() + 2).Reverse()
            from height in heights.Backwards(level)
            select height == level);
    }

    // From its end, the image has a 1 for each entry, level by level, and then a 0 for each entry of the block
    // that follows it. The block of 0s before any 1 belongs to an entry -1, which is dropped at the end.
    private static DyckWord Regrow(DyckWord image)
    {
        ImmutableArray<int> blocks = image.Letters.Reverse().Prepend(true).BlocksAfter(true);

        ImmutableArray<int> Grow(ImmutableArray<int> heights)
        {
            int level = heights.Max();
            int used = heights.Count(height => height < level);
            return heights.WithBlocks(level, blocks[used..]);
        }

        ImmutableArray<int> grown = Sequences.Iterate(ImmutableArray.Create(-1), Grow)
            .First(heights => heights.Length == blocks.Length);
        return DyckWord.WithAreaSequence(grown[1..]);
    }
}
