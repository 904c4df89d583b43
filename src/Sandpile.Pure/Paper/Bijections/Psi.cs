namespace Sandpile.Pure;

/// <summary>Ψ is the same map in both models. It needs no kernel, as k and the border's heights have theirs.</summary>
internal static class Psi<TModel>
    where TModel : IModel
{
    public static Iso<SortedRecurrent<TModel>, FerrersPair<TModel>> Map { get; } =
        Iso.Create<SortedRecurrent<TModel>, FerrersPair<TModel>>("Ψ", HeightsToDiagrams, DiagramsToHeights);

    // Ψ(c) = (F(k), F(bottom)).
    private static FerrersPair<TModel> HeightsToDiagrams(SortedRecurrent<TModel> c) =>
        new(new FerrersDiagram(c.Stable.K()), new FerrersDiagram(c.Bottom));

    // Remark 3.4: the top is the heights of the east steps along the border of F(k).
    private static SortedRecurrent<TModel> DiagramsToHeights(FerrersPair<TModel> pair) =>
        new(new StableConfiguration(top: pair.First.BorderHeights(), bottom: pair.Second.Rows));
}

public sealed partial class Abelian
{
    /// <summary>Ψ, onto the strongly compatible pairs (Theorem 4.4, Figure 5).</summary>
    public static Iso<SortedRecurrent<Abelian>, FerrersPair<Abelian>> Psi => Psi<Abelian>.Map;
}

public sealed partial class Stochastic
{
    /// <summary>Ψ, onto the compatible pairs (Theorem 3.2, Figure 3).</summary>
    public static Iso<SortedRecurrent<Stochastic>, FerrersPair<Stochastic>> Psi => Psi<Stochastic>.Map;
}
