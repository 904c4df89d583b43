using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// Configuration ⊃ stable ⊃ recurrent ⊃ sorted. Each step gives the narrower type or says why it cannot, and a
/// query over <c>Either</c> stops at the first refusal.
/// </summary>
internal static class Narrowing<TModel>
    where TModel : IModel
{
    public static Either<Violation, Recurrent<TModel>> ToRecurrent(Configuration c) =>
        from stable in StableConfiguration.Of(c)
        from recurrent in IfRecurrent(stable)
        select recurrent;

    public static Either<Violation, SortedRecurrent<TModel>> ToSorted(Configuration c) =>
        from stable in StableConfiguration.Of(c)
        from recurrent in IfRecurrent(stable)
        from sorted in IfSorted(recurrent)
        select sorted;

    private static Either<Violation, Recurrent<TModel>> IfRecurrent(StableConfiguration c) =>
        Recurrence.Holds<TModel>(c) ? new Recurrent<TModel>(c) : WhyNot.Recurrent<TModel>(c);

    private static Either<Violation, SortedRecurrent<TModel>> IfSorted(Recurrent<TModel> c) =>
        c.Stable.IsSorted ? new SortedRecurrent<TModel>(c.Stable) : WhyNot.Sorted(c.Stable);
}
