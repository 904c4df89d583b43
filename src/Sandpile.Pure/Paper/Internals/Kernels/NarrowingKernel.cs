using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The tests of <see cref="Narrowing{TModel}"/> in their order, with one <c>Either</c> at the end.</summary>
/// <remarks>LanguageExt's queries allocate at each clause, and are slow to compile when they first run.</remarks>
internal static class NarrowingKernel
{
    public static Either<Violation, Recurrent<TModel>> ToRecurrent<TModel>(Configuration c)
        where TModel : IModel =>
        Refusal<TModel>(c, out StableConfiguration stable) is { } why ? why : new Recurrent<TModel>(stable);

    public static Either<Violation, SortedRecurrent<TModel>> ToSorted<TModel>(Configuration c)
        where TModel : IModel
    {
        if (Refusal<TModel>(c, out StableConfiguration stable) is { } why)
            return why;
        return stable.IsSorted ? new SortedRecurrent<TModel>(stable) : WhyNot.Sorted(stable);
    }

    private static Violation? Refusal<TModel>(Configuration c, out StableConfiguration stable)
        where TModel : IModel
    {
        stable = default;
        if (!c.IsStable)
            return WhyNot.Stable(c);
        stable = StableConfiguration.Trusted(c);
        return Recurrence.Holds<TModel>(stable) ? null : WhyNot.Recurrent<TModel>(stable);
    }
}
