namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>Searches an atlas for the answers to a <see cref="Question"/>, shortest route first.</summary>
    /// <param name="question">What to explain.</param>
    /// <param name="atlas">The maps and statistics; by default, <see cref="Atlas.Standard"/>.</param>
    /// <param name="depth">The most maps on a route, in the sense of <see cref="Route.Depth"/>.</param>
    /// <param name="budget">A multiple of the default limit on time and memory.</param>
    /// <param name="progress">Is told the share of the depth that is done. It rises, and ends at 1.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="ViolationException">The data cannot be used, or the budget is spent.</exception>
    public static Findings<A, B> Find<A, B>(
        Question<A, B> question,
        Atlas? atlas = null,
        int depth = 5,
        Budget budget = default,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        Action<double>? report = progress is null ? null : progress.Report;
        SearchBudget searchBudget = new(depth, budget.Until(cancellationToken), report);
        Findings<A, B> findings = (atlas ?? Atlas.Standard).Find(question, searchBudget).OrThrow();
        progress?.Report(1);
        return findings;
    }
}
