using static Sandpile.Pure.Bijections;
using static Sandpile.Pure.Families;

namespace Sandpile.Pure;

/// <summary>Polyominoes, Motzkin paths and Dyck words (Sections 4.3 and 4.4), and their statistics.</summary>
internal static class PathTheorems
{
    private const string Beyond = Theorems.BeyondThePaper;

    public static Theorem[] All =>
    [
        .. Theorems.Bijection("phi", "Theorem 4.6", Phi, Sorted, Polyominoes),
        new("phi-level", "Theorem 4.6", PhiShowsLevel.Over(Sorted)),
        .. Theorems.Bijection("diff", "Theorem 4.9", Diff, FerrersPairs<Abelian>(), Polyominoes),
        new("phi-factors", "Theorem 4.9", PhiFactors.Over(Sorted)),
        .. Theorems.Bijection("xi", "Theorem 4.11", Xi, Polyominoes, MotzkinPaths),
        new("xi-heights", "Section 4.4", XiShowsDistances.Over(Polyominoes)),
        .. Theorems.Bijection("direct", "Theorems 4.14, 4.16", Direct, Sorted, MotzkinPaths),
        new("algorithm-3", "Theorem 4.14", Algorithm3Factors.Over(MotzkinPaths)),
        new("algorithm-4", "Theorem 4.16", Algorithm4Factors.Over(Sorted)),
        new("motzkin-level", "Theorem 4.16", DirectShowsLevel.Over(Sorted)),
        .. Theorems.Bijection("dyck", "Delest and Viennot", Dyck, MotzkinPaths, DyckWords),
        .. Symmetry("half-turn", HalfTurn, p => (p.M, p.N)),
        .. Symmetry("transpose", Transpose, p => (p.N - 1, p.M + 1)),
        new("delay-is-bounce", Beyond, DelayIsBounce.Over(Sorted)),
        new("area-bounce-symmetry", "Aval et al.", AreaAndBounceAreAlike, Theorems.InMemory),
    ];

    private static Family<SortedRecurrent<Abelian>> Sorted => SortedRecurrent<Abelian>();

    private static Law<SortedRecurrent<Abelian>> PhiShowsLevel =>
        Law.Preserves("level = area of Φ − (m + n)", Phi, Statistics.Level, p => p.Area - p.M - p.N);

    private static Law<SortedRecurrent<Abelian>> PhiFactors => Law.Agree("Φ = Diff ∘ Ψ", Phi, Abelian.Psi >> Diff);

    private static Law<Polyomino> XiShowsDistances => Law.Preserves(
        "the heights of Ξ are the diagonal distances less 1",
        Xi,
        p => ImmutableArray.CreateRange(p.DiagonalDistances(), distance => distance - 1),
        w => w.Heights());

    private static Law<MotzkinPath> Algorithm3Factors =>
        Law.Agree("Algorithm 3 = Φ⁻¹ ∘ Ξ⁻¹", Direct.Inverse, (Phi >> Xi).Inverse);

    private static Law<SortedRecurrent<Abelian>> Algorithm4Factors =>
        Law.Agree("Algorithm 4 = Ξ ∘ Φ", Direct, Phi >> Xi);

    private static Law<SortedRecurrent<Abelian>> DirectShowsLevel =>
        Law.Preserves("level = area under the Motzkin path", Direct, Statistics.Level, w => w.Area);

    private static Law<SortedRecurrent<Abelian>> DelayIsBounce =>
        Law.Preserves("delay = bounce of HalfTurn ∘ Φ", Phi >> HalfTurn, c => Abelian.Delay(c), Statistics.Bounce);

    private static Claim AreaAndBounceAreAlike => Law.Equidistributed(
        "(area, bounce) is distributed as (bounce, area)",
        Polyominoes,
        p => (p.Area, p.Bounce),
        p => (p.Bounce, p.Area));

    private static Theorem[] Symmetry(string id, Iso<Polyomino, Polyomino> map, Func<Polyomino, (int, int)> size) =>
    [
        new($"{id}-involution", Beyond, Law.RoundTrip(Iso.Involution<Polyomino>(map.Name, map.To)).Over(Polyominoes)),
        new($"{id}-area", Beyond, KeepsArea(map, size).Over(Polyominoes)),
    ];

    private static Law<Polyomino> KeepsArea(Iso<Polyomino, Polyomino> map, Func<Polyomino, (int, int)> size) =>
        Law.Preserves(
            $"{map} gives a polyomino of the right size and the same area",
            (Polyomino p) => Rebuilt(map.To(p)),
            p => (size(p), p.Area),
            image => ((image.M, image.N), image.Area));

    // Rebuilding an image from its paths checks that it is a polyomino.
    private static Polyomino Rebuilt(Polyomino p) => Polyomino.Of(p.Upper.AsSpan(), p.Lower.AsSpan()).OrThrow();
}
