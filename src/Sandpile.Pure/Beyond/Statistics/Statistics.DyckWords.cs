namespace Sandpile.Pure;

public static partial class Statistics
{
    /// <summary>The sum of the heights before the steps up of a Dyck word.</summary>
    public static Statistic<DyckWord> DyckArea { get; } =
        Statistic.Create("dyck-area", (DyckWord w) => w.AreaSequence().Total(), "St000012");

    /// <summary>
    /// Start from i = the semilength, and replace i by the number of 0s before the i-th 1 until it is 0.
    /// The bounce is the sum of the new values.
    /// </summary>
    public static Statistic<DyckWord> DyckBounce { get; } =
        Statistic.Create("dyck-bounce", (DyckWord w) => Touches(w).Total(), "St000005");

    /// <summary>The number of pairs of steps up of which the earlier is as high as the later, or one higher.</summary>
    public static Statistic<DyckWord> DyckDinv { get; } = Statistic
        .Create("dyck-dinv", (DyckWord w) => Pairs(w.AreaSequence(), (a, b) => a - b is 0 or 1), "St000006")
        .TunedBy(StatisticKernels.DyckDinv);

    /// <summary>The sum of the places, from 1, of each 0 that a 1 follows.</summary>
    public static Statistic<DyckWord> DyckMajorIndex { get; } =
        Statistic.Create("dyck-major-index", (DyckWord w) => w.PlacesOf(false, true).Sum(Convert.ToInt64), "St000027");

    /// <summary>The number of peaks.</summary>
    public static Statistic<DyckWord> DyckPeaks { get; } =
        Statistic.Create("dyck-peaks", (DyckWord w) => w.Peaks().Length, Deutsch);

    /// <summary>The number of steps that end on the axis.</summary>
    public static Statistic<DyckWord> DyckReturns { get; } =
        Statistic.Create("dyck-returns", (DyckWord w) => w.Heights().Skip(1).Count(height => height == 0), Deutsch);

    /// <summary>The greatest height.</summary>
    public static Statistic<DyckWord> DyckHeight { get; } =
        Statistic.Create("dyck-height", (DyckWord w) => w.Heights().Max(), "St000013");

    private static ImmutableArray<int> Touches(DyckWord word)
    {
        ImmutableArray<int> zerosBefore = [.. word.AreaSequence().Select((height, ones) => ones - height)];
        return [.. Sequences.Iterate(zerosBefore.Length, i => zerosBefore[i - 1]).Skip(1).TakeWhile(i => i > 0)];
    }
}
