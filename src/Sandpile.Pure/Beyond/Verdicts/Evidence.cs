namespace Sandpile.Pure;

/// <summary>Finds the evidence for a verdict, in O(m+n).</summary>
internal static class Evidence
{
    public static Verdict For<TModel>(Configuration configuration, Func<StableConfiguration, Verdict> whenRecurrent)
        where TModel : IModel
    {
        if (configuration.FirstUnstable is { } vertex)
            return new Verdict.Unstable(vertex);
        StableConfiguration c = StableConfiguration.Trusted(configuration);
        return Recurrence.FirstShortfall<TModel>(c) is { Row: int j } ? Forbidden(c, j) : whenRecurrent(c);
    }

    public static Verdict BurningOrder(StableConfiguration c) => new Verdict.Burns(Burning.Order.Of(c));

    public static Verdict LegalMoves(StableConfiguration c)
    {
        FerrersDiagram first = new(c.K());
        FerrersDiagram second = new(c.Sorted().Bottom);
        return new Verdict.Reaches(new(first, second));
    }

    // The proofs' ([k_j], [j]) in the caller's numbering: the top vertices below j, and the j lowest bottom ones.
    private static Verdict.Forbidden Forbidden(StableConfiguration c, int j)
    {
        IEnumerable<int> top = Enumerable.Range(1, c.M).Where(i => c.Top[i - 1] < j);
        int[] lowestFirst = Counting.Ranking(c.Bottom.AsSpan(), c.M);
        int[] bottom = Counting.Sort(lowestFirst.AsSpan(0, j), c.N);
        return new([.. top], bottom.Freeze());
    }
}

public sealed partial class Abelian
{
    /// <summary>Whether a configuration is recurrent, with a burning order or a forbidden subconfiguration.</summary>
    public static Verdict Explain(Configuration configuration) =>
        Evidence.For<Abelian>(configuration, Evidence.BurningOrder);
}

public sealed partial class Stochastic
{
    /// <summary>Whether a configuration is recurrent, with legal moves or a forbidden subconfiguration.</summary>
    public static Verdict Explain(Configuration configuration) =>
        Evidence.For<Stochastic>(configuration, Evidence.LegalMoves);
}
