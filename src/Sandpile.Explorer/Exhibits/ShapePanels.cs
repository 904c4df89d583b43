using LanguageExt;

namespace Sandpile.Explorer;

/// <summary>One object as four: a configuration, and what Ψ, then Diff and then Ξ make of it.</summary>
public static class ShapePanels
{
    public static Panel Graph(Configuration pile) =>
        new Panel("graph", "Configuration").Showing(Pictures.Of(pile), $"{pile}");

    public static ImmutableArray<Panel> Images(Configuration pile)
    {
        Either<Violation, Polyomino> polyomino = Abelian.SortedRecurrent(pile.Sorted()).Map(Bijections.Phi.To);
        Either<Violation, MotzkinPath> path = polyomino.Map(Bijections.Xi.To);
        string remark = pile.IsSorted ? "" : "of the sorted configuration";
        return
        [
            new Panel("ferrers", "Ferrers pair") { Arrow = "Ψ" }
                .Showing(Stochastic.Recurrent(pile), Ferrers, WhyNo("Ferrers pair", pile)),
            new Panel("polyomino", "Polyomino") { Arrow = "Diff", Remark = remark }
                .Showing(polyomino, Cells, WhyNo("polyomino", pile)),
            new Panel("motzkin", "Motzkin path") { Arrow = "Ξ", Remark = remark }
                .Showing(path, Steps, WhyNo("path", pile)),
        ];
    }

    /// <summary>What to say where a pile has no such shape.</summary>
    public static string WhyNo(string shape, Configuration pile) =>
        !pile.IsStable ? $"An unstable pile has no {shape}. Press Stabilise."
        : Stochastic.Recurrent(pile).IsLeft ? $"Only a recurrent pile has a {shape}. Add some grains."
        : $"This pile is recurrent in the stochastic model alone, so it has no {shape}.";

    private static Panel Cells(Panel panel, Polyomino p) => panel.Showing(Pictures.Of(p), $"{p}");

    private static Panel Steps(Panel panel, MotzkinPath p) => panel.Showing(Pictures.Of(p), $"{p}");

    private static Panel Ferrers(Panel panel, Recurrent<Stochastic> c)
    {
        LabelledFerrersPair<Stochastic> labelled = Stochastic.LabelledPsi.To(c);
        return c.Stable.IsSorted
            ? panel.Showing(Pictures.Of(labelled.Pair), $"{labelled.Pair}")
            : panel.Showing(Pictures.Of(labelled), $"{labelled}");
    }
}
