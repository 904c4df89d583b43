namespace Sandpile.Pure;

public static partial class Statistics
{
    /// <summary>
    /// From (1,0) go north to the end of an east step of the upper path, east to the end of a north step
    /// of the lower path, and so on to the corner. Each step of the k-th pair of runs counts k.
    /// </summary>
    public static Statistic<Polyomino> Bounce { get; } = Statistic
        .Create("bounce", (Polyomino p) => BouncePath.Labels(p).Sum(run => (run + 1L) / 2), AvalEtAl)
        .TunedBy(StatisticKernels.Bounce);

    /// <summary>The number of pairs of letters of the area word in which the later is one above the earlier.</summary>
    public static Statistic<Polyomino> Dinv { get; } = Statistic
        .Create("dinv", (Polyomino p) => Pairs(p.AreaWord(), (earlier, later) => later == earlier + 1), AvalEtAl)
        .TunedBy(StatisticKernels.Dinv);

    /// <summary>The number of places at which the upper or the lower path turns. A rectangle has 2.</summary>
    public static Statistic<Polyomino> Corners { get; } =
        Statistic.Create("corners", (Polyomino p) => Turns(p.Upper) + Turns(p.Lower), DelestEtAl);

    private static int Turns(ImmutableArray<LatticeStep> path) =>
        Enumerable.Range(1, path.Length - 1).Count(i => path[i - 1] != path[i]);
}
