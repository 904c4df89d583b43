using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Diff: the cells of the padded second diagram that the padded first one lacks (Section 4.3, Figure 8).</summary>
    /// <remarks>
    /// The first diagram gains an empty bottom row and the second a cell in each row. Their top rows, both
    /// of m+1 cells, cancel. So row j of the polyomino starts where row j-1 of the first diagram ends, and
    /// ends one cell after row j of the second.
    /// </remarks>
    public static Iso<FerrersPair<Abelian>, Polyomino> Diff { get; } = Iso.Create(
        "Diff",
        (FerrersPair<Abelian> pair) =>
        {
            int length = pair.M + pair.N + 1;
            LatticeStep[] upper = LatticePath.With(North, pair.First.Rows.AsSpan()[..^1], shift: 1, length);
            upper[0] = North;
            return new Polyomino(upper, LatticePath.With(North, pair.Second.Rows.AsSpan(), shift: 1, length), pair.M);
        },
        polyomino =>
        {
            int[] first = LatticePath.Places(polyomino.Upper, North, shift: 0, polyomino.N);
            first.AsSpan(1).CopyTo(first);
            first[^1] = polyomino.M;
            int[] second = LatticePath.Places(polyomino.Lower, North, shift: 1, polyomino.N);
            return new FerrersPair<Abelian>(new(first.Freeze()), new(second.Freeze()));
        });
}
