using LanguageExt;

namespace Sandpile.Explorer;

/// <summary>The page has one thread, so it refuses whatever would hold that thread for long.</summary>
public static class PageLimits
{
    public const int MostTopplings = 10_000;
    private const int MostByHand = 500;
    private const int MostVertices = 40;
    private const int MostDagVertices = 8;
    private const int MostCharacters = 2000;
    private const int RarestHead = 100;

    public static Violation TooManyTopplings { get; } =
        Refuse($"this pile needs over {MostTopplings} topplings, which is more than this page makes");

    public static Either<Violation, string> Text(string text) => text.Length <= MostCharacters
        ? text
        : Refuse($"this text has {text.Length} characters, and this page reads at most {MostCharacters}");

    public static Either<Violation, (int M, int N)> Size(int m, int n) => (long)m + n <= MostVertices
        ? (m, n)
        : Refuse($"m + n is {(long)m + n}, and this page draws at most {MostVertices} vertices beside the sink");

    public static Either<Violation, (int M, int N)> DagSize(int m, int n) => m + n <= MostDagVertices
        ? (m, n)
        : Refuse($"m + n is {m + n}, and this page draws the DAG only up to {MostDagVertices}");

    public static Either<Violation, Probability> P(Probability p) => p.Value * RarestHead >= 1
        ? p
        : Refuse($"p is below 1/{RarestHead}, so an avalanche would take too long for this page");

    /// <summary>The topplings of a lazy trace, unless they go on too long.</summary>
    public static Either<Violation, ImmutableList<Toppling>> All(IEnumerable<Toppling> trace)
    {
        ImmutableList<Toppling> topplings = [.. trace.Take(MostTopplings + 1)];
        return topplings.Count <= MostTopplings ? topplings : TooManyTopplings;
    }

    /// <summary>Topplings that were chosen one by one, unless they are too many for a link to list.</summary>
    public static Either<Violation, ImmutableList<Toppling>> ByHand(ImmutableList<Toppling> topplings) =>
        topplings.Count <= MostByHand
            ? topplings
            : Refuse($"this page makes at most {MostByHand} topplings one by one; press Stabilise for the rest");

    private static Violation Refuse(FormattableString cause) => Violation.Of(Condition.WithinBudget, "page", cause);
}
