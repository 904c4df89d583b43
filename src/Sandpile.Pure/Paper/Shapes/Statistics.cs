namespace Sandpile.Pure;

/// <summary>
/// The statistics that people use, as values. Each takes O(m+n), and composes with a bijection:
/// <c>Phi &gt;&gt; Statistics.Area</c>.
/// </summary>
public static partial class Statistics
{
    private const string SeligZhu = "Selig and Zhu, arXiv:2409.11811";

    /// <inheritdoc cref="Recurrent{TModel}.Level"/>
    public static Statistic<SortedRecurrent<Abelian>> Level { get; } =
        Statistic.Create("level", (SortedRecurrent<Abelian> c) => c.Level, SeligZhu);

    /// <summary>The number of cells of a polyomino.</summary>
    public static Statistic<Polyomino> Area { get; } = Statistic
        .Create("area", (Polyomino p) => p.Cells().LongCount(), SeligZhu)
        .TunedBy(AreaKernel.Area);
}
