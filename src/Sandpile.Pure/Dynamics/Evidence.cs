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

    // The proofs' ([k_j], [j]), back in the caller's numbering: the top vertices below j, and the j lowest bottom ones.
    private static Verdict.Forbidden Forbidden(StableConfiguration c, int j)
    {
        int[] lowest = Counting.Ranking(c.Bottom.AsSpan(), c.M);
        return new([.. Enumerable.Range(1, c.M).Where(i => c.Top[i - 1] < j)], Counting.Sort(lowest.AsSpan(0, j), c.N).Freeze());
    }
}

public sealed partial class Abelian
{
    /// <summary>Whether a configuration is recurrent, with a burning order or a forbidden subconfiguration.</summary>
    public static Verdict Explain(Configuration configuration) =>
        Evidence.For<Abelian>(configuration, c => new Verdict.Burns([.. Burn(c).Select(burnt => burnt.Vertex)]));
}

public sealed partial class Stochastic
{
    /// <summary>Whether a configuration is recurrent, with a legal move sequence or a forbidden subconfiguration.</summary>
    public static Verdict Explain(Configuration configuration) =>
        Evidence.For<Stochastic>(configuration, c => new Verdict.Reaches(new(new(c.K()), new(c.Sorted().Bottom))));
}
