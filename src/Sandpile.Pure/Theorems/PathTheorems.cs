using static Sandpile.Pure.Bijections;
using static Sandpile.Pure.Families;

namespace Sandpile.Pure;

/// <summary>Polyominoes, Motzkin paths and Dyck words (Sections 4.3 and 4.4), and their statistics.</summary>
internal static class PathTheorems
{
    private const string Beyond = "beyond the paper";

    public static Theorem[] All =>
    [
        .. Theorems.Bijection("phi", "Theorem 4.6", Phi, Sorted, Polyominoes),
        new("phi-level", "Theorem 4.6", Law.Preserves("level = area of Φ − (m + n)", Phi, c => c.Level, p => p.Area - p.M - p.N).Over(Sorted)),
        .. Theorems.Bijection("diff", "Theorem 4.9", Diff, FerrersPairs<Abelian>(), Polyominoes),
        new("phi-factors", "Theorem 4.9", Law.Agree("Φ = Diff ∘ Ψ", Phi, Abelian.Psi >> Diff).Over(Sorted)),
        .. Theorems.Bijection("xi", "Theorem 4.11", Xi, Polyominoes, MotzkinPaths),
        new("xi-heights", "Section 4.4", Law
            .Preserves("the heights of Ξ are the diagonal distances less 1", Xi, p => ImmutableArray.CreateRange(p.DiagonalDistances(), distance => distance - 1), w => w.Heights())
            .Over(Polyominoes)),
        .. Theorems.Bijection("direct", "Theorems 4.14, 4.16", Direct, Sorted, MotzkinPaths),
        new("algorithm-3", "Theorem 4.14", Law.Agree("Algorithm 3 = Φ⁻¹ ∘ Ξ⁻¹", Direct.Inverse, (Phi >> Xi).Inverse).Over(MotzkinPaths)),
        new("algorithm-4", "Theorem 4.16", Law.Agree("Algorithm 4 = Ξ ∘ Φ", Direct, Phi >> Xi).Over(Sorted)),
        new("motzkin-level", "Theorem 4.16", Law.Preserves("level = area under the Motzkin path", Direct, c => c.Level, w => w.Area).Over(Sorted)),
        .. Theorems.Bijection("dyck", "Delest and Viennot", Dyck, MotzkinPaths, DyckWords),
        .. Symmetry("half-turn", HalfTurn, p => (p.M, p.N)),
        .. Symmetry("transpose", Transpose, p => (p.N - 1, p.M + 1)),
        new("delay-is-bounce", Beyond, Law.Preserves("delay = bounce of HalfTurn ∘ Φ", Phi >> HalfTurn, c => Abelian.Delay(c.Recurrent), p => p.Bounce).Over(Sorted)),
        new(
            "area-bounce-symmetry",
            "Aval et al.",
            Law.Equidistributed<Polyomino, (long, long)>("(area, bounce) is distributed as (bounce, area)", Polyominoes, p => (p.Area, p.Bounce), p => (p.Bounce, p.Area)),
            Theorems.InMemory),
    ];

    private static Family<SortedRecurrent<Abelian>> Sorted => SortedRecurrent<Abelian>();

    // The image is rebuilt from its paths, which checks that it is a polyomino.
    private static Theorem[] Symmetry(string id, Iso<Polyomino, Polyomino> symmetry, Func<Polyomino, (int, int)> size) =>
    [
        new($"{id}-involution", Beyond, Law.Agree($"{symmetry} ∘ {symmetry} = id", symmetry >> symmetry, Iso.Identity<Polyomino>()).Over(Polyominoes)),
        new($"{id}-area", Beyond, Law
            .Preserves($"{symmetry} gives a polyomino of the right size and the same area", (Polyomino p) => Rebuilt(symmetry.To(p)), p => (size(p), p.Area), q => ((q.M, q.N), q.Area))
            .Over(Polyominoes)),
    ];

    private static Polyomino Rebuilt(Polyomino p) => Polyomino.Of(p.Upper.AsSpan(), p.Lower.AsSpan()).OrThrow();
}
