using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Φ, of Dukes and Le Borgne (Theorem 4.6, Figure 7): the top and the bottom become two paths.</summary>
    public static Iso<SortedRecurrent<Abelian>, Polyomino> Phi => Definition.Phi;
}

file static class Definition
{
    public static Iso<SortedRecurrent<Abelian>, Polyomino> Phi { get; } = Iso
        .Create<SortedRecurrent<Abelian>, Polyomino>("Φ", HeightsToPaths, PathsToHeights)
        .TunedBy(PhiKernel.To, PhiKernel.From);

    // The upper path's E steps occur at 1 + top, and at n for the sink. The lower path's N steps occur at 1 + bottom.
    private static Polyomino HeightsToPaths(SortedRecurrent<Abelian> c) => new(
        upper: Lattice.PathWith(East, c.Top.Select(height => 1 + height).Append(c.N)),
        lower: Lattice.PathWith(North, c.Bottom.Select(height => 1 + height)));

    // Example 4.7: read off where those steps occur, and leave out the sink's.
    private static SortedRecurrent<Abelian> PathsToHeights(Polyomino p) => new(
        top: p.Upper.Places(East).SkipLast(1).Select(y => y - 1),
        bottom: p.Lower.Places(North).Select(x => x - 1));
}
