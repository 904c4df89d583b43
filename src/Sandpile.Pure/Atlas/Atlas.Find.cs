using LanguageExt;

namespace Sandpile.Pure;

public sealed partial class Atlas
{
    /// <summary>Searches the routes of up to <paramref name="depth"/> maps for an answer, shortest first.</summary>
    /// <remarks>
    /// A route is left out if a map on it throws for one of the objects. The search is refused if a table gives an
    /// object two values, if a function changes its input, or once the budget is spent.
    /// </remarks>
    public Either<Violation, Findings<A, B>> Find<A, B>(Question<A, B> question, int depth = 5, Budget budget = default)
    {
        return Find(question, new SearchBudget(depth, budget, progress: null));
    }

    internal Either<Violation, Findings<A, B>> Find<A, B>(Question<A, B> question, SearchBudget searchBudget)
    {
        ArgumentNullException.ThrowIfNull(question);
        if (Limits.CheckRange("the depth", searchBudget.Depth, 0, int.MaxValue) is { } violation)
            return violation;
        try
        {
            return question.Search(new SearchGraph(this, searchBudget));
        }
        catch (ViolationException refusal)
        {
            return refusal.Violation;
        }
    }
}
