using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Recurrence as Theorems 2.2 and 4.1 state it: compare the sorted bottom with the vector k.</summary>
internal static class Recurrence
{
    public static Shortfall? FirstShortfall<TModel>(StableConfiguration c)
        where TModel : IModel => Shortfall.First<TModel>(c.K(), c.Sorted().Bottom);

    public static bool Holds<TModel>(StableConfiguration c)
        where TModel : IModel => BurningKernel.IsRecurrent(c.Top.AsSpan(), c.Bottom.AsSpan(), TModel.CarriesSurplus);

    public static Violation? Check<TModel>(StableConfiguration c)
        where TModel : IModel
    {
        if (Holds<TModel>(c))
            return null;
        (int j, long needed, long held) = FirstShortfall<TModel>(c)!.Value;
        return Violation.Of(Condition.Recurrent, $"row {j}", TModel.CarriesSurplus
            ? (FormattableString)$"not recurrent in the stochastic model: at j = {j}, the j lowest bottom heights sum to {held}, below k_1 + … + k_j = {needed}"
            : $"not recurrent in the abelian model: at j = {j}, the j-th lowest bottom height is {held}, below k_j = {needed}");
    }
}

public sealed partial class Abelian
{
    /// <summary>Theorem 4.1, in O(m+n) and with no allocation.</summary>
    public static bool IsRecurrent(StableConfiguration configuration) => Recurrence.Holds<Abelian>(configuration);

    /// <inheritdoc cref="Recurrent{TModel}.Of"/>
    public static Either<Violation, Recurrent<Abelian>> Recurrent(Configuration configuration) =>
        Recurrent<Abelian>.Of(configuration);

    /// <inheritdoc cref="SortedRecurrent{TModel}.Of"/>
    public static Either<Violation, SortedRecurrent<Abelian>> SortedRecurrent(Configuration configuration) =>
        SortedRecurrent<Abelian>.Of(configuration);
}

public sealed partial class Stochastic
{
    /// <summary>Theorem 2.2 and Algorithm 2, in O(m+n) and with no allocation.</summary>
    public static bool IsRecurrent(StableConfiguration configuration) => Recurrence.Holds<Stochastic>(configuration);

    /// <inheritdoc cref="Recurrent{TModel}.Of"/>
    public static Either<Violation, Recurrent<Stochastic>> Recurrent(Configuration configuration) =>
        Recurrent<Stochastic>.Of(configuration);

    /// <inheritdoc cref="SortedRecurrent{TModel}.Of"/>
    public static Either<Violation, SortedRecurrent<Stochastic>> SortedRecurrent(Configuration configuration) =>
        SortedRecurrent<Stochastic>.Of(configuration);
}
