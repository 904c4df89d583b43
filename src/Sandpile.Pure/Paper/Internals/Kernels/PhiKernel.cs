using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>Φ on arrays.</summary>
/// <remarks>
/// The i-th step of a kind, from 0, follows i of its own kind and 1 + height of the other. That is its index,
/// so each step can be put straight into a path that is otherwise all of the other kind.
/// </remarks>
internal static class PhiKernel
{
    public static Polyomino To(SortedRecurrent<Abelian> c)
    {
        ReadOnlySpan<int> top = c.Top.AsSpan();
        ReadOnlySpan<int> bottom = c.Bottom.AsSpan();
        int length = top.Length + bottom.Length + 1;
        LatticeStep[] upper = LatticePath.With(East, top, shift: 1, length);
        LatticeStep[] lower = LatticePath.With(North, bottom, shift: 1, length);
        upper[^1] = East;
        return new(upper, lower, top.Length);
    }

    public static SortedRecurrent<Abelian> From(Polyomino p) => new(
        top: LatticePath.Places(p.Upper, East, shift: 1, p.M),
        bottom: LatticePath.Places(p.Lower, North, shift: 1, p.N));
}
