using LanguageExt;

namespace Sandpile.Pure;

/// <summary><see cref="Narrowing{TModel}"/> as callers get it.</summary>
internal static class Narrow<TModel>
    where TModel : IModel
{
    public static Tuned<Configuration, Either<Violation, Recurrent<TModel>>> ToRecurrent { get; } = Defined
        .As((Configuration c) => Narrowing<TModel>.ToRecurrent(c))
        .TunedBy(NarrowingKernel.ToRecurrent<TModel>);

    public static Tuned<Configuration, Either<Violation, SortedRecurrent<TModel>>> ToSorted { get; } = Defined
        .As((Configuration c) => Narrowing<TModel>.ToSorted(c))
        .TunedBy(NarrowingKernel.ToSorted<TModel>);
}

public sealed partial class Abelian
{
    /// <inheritdoc cref="Recurrent{TModel}.Of"/>
    public static Either<Violation, Recurrent<Abelian>> Recurrent(Configuration configuration) =>
        Recurrent<Abelian>.Of(configuration);

    /// <inheritdoc cref="SortedRecurrent{TModel}.Of"/>
    public static Either<Violation, SortedRecurrent<Abelian>> SortedRecurrent(Configuration configuration) =>
        SortedRecurrent<Abelian>.Of(configuration);
}

public sealed partial class Stochastic
{
    /// <inheritdoc cref="Recurrent{TModel}.Of"/>
    public static Either<Violation, Recurrent<Stochastic>> Recurrent(Configuration configuration) =>
        Recurrent<Stochastic>.Of(configuration);

    /// <inheritdoc cref="SortedRecurrent{TModel}.Of"/>
    public static Either<Violation, SortedRecurrent<Stochastic>> SortedRecurrent(Configuration configuration) =>
        SortedRecurrent<Stochastic>.Of(configuration);
}
