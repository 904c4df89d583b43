namespace Sandpile.Pure;

/// <summary>What a search of an atlas came to.</summary>
public sealed class Findings<A, B>
{
    /// <summary>The Dyck words up to semilength 5. On the 22 up to semilength 4, false fits are still common.</summary>
    private const int FewestToTrust = 64;
    private const int MostOddRowsNamed = 10;
    private const string TooSmall = "the table is too small to trust";

    private Findings(int depth) => Depth = depth;

    /// <summary>
    /// The explanations, shortest route first. A map has one. Values have one for each statistic that fits at the
    /// least depth or the next. Each is a conjecture, and a weak one if <see cref="IsTooSmall"/> is true.
    /// </summary>
    public ImmutableArray<Answer<A, B>> Answers { get; private init; } = [];

    /// <summary>If there is no answer: the statistics that only take each value as often, size by size.</summary>
    public ImmutableArray<Match<A, B>> Equidistributed { get; private init; } = [];

    /// <summary>If there is no answer: one that is right but for the <see cref="OddRows"/>, or null.</summary>
    public Match<A, B>? NearMiss { get; private set; }

    /// <summary>The given objects and values on which the <see cref="NearMiss"/> fails: at most one in 32.</summary>
    public ImmutableArray<(A Object, B Value)> OddRows { get; private set; } = [];

    /// <summary>How deep it looked, in the sense of <see cref="Route.Depth"/>.</summary>
    public int Depth { get; }

    /// <summary>
    /// Whether the data are too small to trust, so that any answers are weak: they fit fewer than 64 objects, or
    /// are a formula in m and n alone on too few sizes. If any values at all would fit, there is no answer.
    /// </summary>
    public bool IsTooSmall { get; private set; }

    /// <summary>Why no bijection that keeps m + n can exist, at any depth; or null.</summary>
    public Imbalance<B>? Imbalance { get; private init; }

    /// <summary>Why there is no answer, or what to beware of in the answers; otherwise null.</summary>
    public string? Remark { get; private set; }

    /// <summary>A line for the remark, and one for each match.</summary>
    public override string ToString()
    {
        object?[] lines = [Remark, .. Answers, .. Equidistributed];
        return string.Join('\n', lines.OfType<object>());
    }

    internal static Findings<A, B> Of(int depth, Data<A, B> data, ImmutableArray<Answer<A, B>> answers)
    {
        int objects = data.Objects.DistinctBy(value => new ContentKey<A>(value)).Take(FewestToTrust).Count();
        if (objects == FewestToTrust)
            return new(depth) { Answers = answers };
        string advice = $"a fit to {Values(objects)} is often chance, so give {FewestToTrust} or more";
        return new(depth) { Answers = answers, IsTooSmall = true, Remark = $"weak, as {TooSmall}: {advice}" };
    }

    internal static Findings<A, B> None(SearchGraph graph, int values, params ImmutableArray<Match<A, B>> alike)
    {
        string weaker = alike.IsEmpty ? "" : "; only equidistributed";
        string gap = graph.Failure is { } failure ? $"; routes were left out where {failure}" : "";
        int depth = graph.SearchBudget.Depth;
        string remark = $"none to depth {depth}, on {Values(values)}{weaker}{gap}";
        return new(depth) { Equidistributed = alike, Remark = remark };
    }

    internal static Findings<A, B> AnyValuesWouldFit(int values) => new(depth: 0)
    {
        IsTooSmall = true,
        Remark = $"{TooSmall}: some formula in m and n fits any {Values(values)} at these sizes",
    };

    internal static Findings<A, B> Impossible(Imbalance<B> imbalance, string lookalike) => new(depth: 0)
    {
        Imbalance = imbalance,
        Remark = $"none at any depth, as the distributions differ: {imbalance}{lookalike}",
    };

    internal static Findings<A, B> Incomparable(string lookalike) => new(depth: 0)
    {
        Remark = $"nothing was searched, as a statistic gives one object unequal values when called twice{lookalike}",
    };

    /// <summary>These findings, with a warning that the sizes do not settle the terms in m and n.</summary>
    internal Findings<A, B> Unsettled(bool isWholeFormula)
    {
        const string Doubt = "the terms in m and n and the constant may not hold at other sizes";
        string weak = isWholeFormula && !IsTooSmall ? $"weak, as {TooSmall}: " : "";
        Findings<A, B> noted = Noting($"{weak}{Doubt}; that takes 4 sizes (m, n), not all on one line");
        noted.IsTooSmall |= isWholeFormula;
        return noted;
    }

    internal Findings<A, B> WithNearMiss(Answer<A, B> answer, Datum<A, B>[] odd)
    {
        IEnumerable<string> named = odd.Take(MostOddRowsNamed).Select(row => Contrast(row, answer.Law.At(row.Object)));
        string more = odd.Length > MostOddRowsNamed ? $"\n  and {odd.Length - MostOddRowsNamed} more" : "";
        string rows = string.Concat(named) + more;
        Findings<A, B> noted = Noting($"a near miss, {answer.Law}, fits all but {odd.Length}:{rows}");
        noted.NearMiss = answer.RightOn(answer.Matched - odd.Length);
        noted.OddRows = [.. odd.Select(row => (row.Object, row.Value))];
        return noted;
    }

    internal Findings<A, B> Noting(string note)
    {
        var copy = (Findings<A, B>)MemberwiseClone();
        copy.Remark = Remark is null ? note : $"{Remark}; {note}";
        return copy;
    }

    private static string Contrast(Datum<A, B> row, Sides sides)
    {
        string instead = sides.Left is Exception ? "nothing" : ByContent.Print(sides.Right);
        return $"\n  {ByContent.Print(row.Object)} => {ByContent.Print(row.Value)}, where it gives {instead}";
    }

    private static string Values(int count) => count == 1 ? "1 value" : $"{count} values";
}
