using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>
/// The bijections of the abelian model. Ψ exists in both models, and is <see cref="Abelian.Psi"/> or
/// <see cref="Stochastic.Psi"/>. Each takes O(m+n) both ways and is written from its own definition,
/// so the laws between them could fail.
/// </summary>
public static partial class Bijections
{
    /// <summary>
    /// Φ, of Dukes and Le Borgne (Theorem 4.6, Figure 7). The upper path steps east at heights 1 + top,
    /// and once more at height n for the sink. The lower path steps north at 1 + bottom.
    /// </summary>
    public static Iso<SortedRecurrent<Abelian>, Polyomino> Phi { get; } = Iso.Create(
        "Φ",
        (SortedRecurrent<Abelian> c) =>
        {
            LatticeStep[] upper = LatticePath.With(East, c.Top.AsSpan(), shift: 1, c.M + c.N + 1);
            upper[^1] = East;
            return new Polyomino(upper, LatticePath.With(North, c.Bottom.AsSpan(), shift: 1, upper.Length), c.M);
        },
        polyomino => new SortedRecurrent<Abelian>(
            LatticePath.Places(polyomino.Upper, East, shift: 1, polyomino.M),
            LatticePath.Places(polyomino.Lower, North, shift: 1, polyomino.N)));
}
