using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>Diff from the ends of the rows, without the cells.</summary>
/// <remarks>
/// The padded diagrams' top rows, both of m+1 cells, cancel. So row j of the polyomino starts where row j-1 of
/// the first diagram ends, and ends one cell after row j of the second. Those are the paths' north steps.
/// </remarks>
internal static class DiffKernel
{
    public static Polyomino To(FerrersPair<Abelian> pair)
    {
        ReadOnlySpan<int> first = pair.First.Rows.AsSpan();
        ReadOnlySpan<int> second = pair.Second.Rows.AsSpan();
        int m = first[^1];
        int length = m + first.Length + 1;
        LatticeStep[] upper = LatticePath.With(North, first[..^1], shift: 1, length);
        LatticeStep[] lower = LatticePath.With(North, second, shift: 1, length);
        upper[0] = North;
        return new(upper, lower, m);
    }

    public static FerrersPair<Abelian> From(Polyomino p)
    {
        int[] first = LatticePath.Places(p.Upper, North, shift: 0, p.N);
        int[] second = LatticePath.Places(p.Lower, North, shift: 1, p.N);
        first.AsSpan(1).CopyTo(first);
        first[^1] = p.M;
        return new(new FerrersDiagram(first.Freeze()), new FerrersDiagram(second.Freeze()));
    }
}
