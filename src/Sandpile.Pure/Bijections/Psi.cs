namespace Sandpile.Pure;

/// <summary>Ψ sends a sorted configuration to (F(k), F(bottom)). The top comes back off the border of F(k).</summary>
internal static class Psi<TModel>
    where TModel : IModel
{
    public static Iso<SortedRecurrent<TModel>, FerrersPair<TModel>> Map { get; } = Iso.Create(
        "Ψ",
        (SortedRecurrent<TModel> c) => new FerrersPair<TModel>(new(c.Stable.K()), new(c.Bottom)),
        pair => new SortedRecurrent<TModel>(new(pair.First.BorderHeights(), pair.Second.Rows)));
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
