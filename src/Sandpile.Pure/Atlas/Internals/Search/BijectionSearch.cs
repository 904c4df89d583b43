namespace Sandpile.Pure;

/// <summary>The third question: does a composite send one family onto another, and these statistics to those?</summary>
/// <remarks>An object may go to any of its class, which is its size and its value.</remarks>
internal sealed class BijectionSearch<A, B, S>(SearchGraph graph, Data<A, S> these, Family<B> onto, Data<B, S> those)
{
    private readonly (int Size, ContentKey<S> Key)[] classes = [.. ClassesOf(these).Union(ClassesOf(those))];
    private Report? refuted;

    public Findings<A, S> Run(Family<A> from)
    {
        Dictionary<(int, ContentKey<S>), int> labels = classes.Index().ToDictionary(c => c.Item, c => c.Index);
        int[] left = [.. ClassesOf(these).Select(key => labels[key])];
        int[] right = [.. ClassesOf(those).Select(key => labels[key])];
        if (Imbalances(left, right).MinBy(imbalance => imbalance.Size) is { } least)
            return Unbalanced(least);

        Type start = Data.KindOf(these.Objects);
        Type end = Data.KindOf(those.Objects);
        Walk forwards = new(graph, graph.RowOf(start, these.Objects), left);
        Walk backwards = new(graph, graph.RowOf(end, those.Objects), right);
        BidirectionalSearch meeting = new(graph, start, forwards, end, backwards);
        if (meeting.Shortest(route => Holds(AnswerBy(route).Over(from)), shouldStop: () => false) is { } found)
            return Findings<A, S>.Of(graph.SearchBudget.Reached, these, [AnswerBy(found)]);
        var none = Findings<A, S>.None(graph, these.Count);
        return refuted is null ? none : none.Noting($"one route came close: {refuted}");
    }

    private static IEnumerable<(int Size, ContentKey<S> Key)> ClassesOf<T>(Data<T, S> data) =>
        data.Rows.Select(row => (row.Size!.Value, new ContentKey<S>(row.Value)));

    private static bool IsRepeatable<T>(Data<T, S> data) =>
        data.Rows.All(row => new ContentKey<S>(row.Value).Equals(new ContentKey<S>(data.Function(row.Object))));

    private IEnumerable<Imbalance<S>> Imbalances(int[] left, int[] right)
    {
        ILookup<int, int> here = left.ToLookup(label => label);
        ILookup<int, int> there = right.ToLookup(label => label);
        return classes
            .Select((c, label) => new Imbalance<S>(c.Size, c.Key.Value, here[label].Count(), there[label].Count()))
            .Where(counts => counts.These != counts.Those);
    }

    // Counts of values prove nothing if a value is not even equal to itself, worked out again.
    private Findings<A, S> Unbalanced(Imbalance<S> least)
    {
        string lookalike = Failure.Lookalike(Snapshot.Of(least.Value), classes.Select(c => Snapshot.Of(c.Key.Value)));
        return IsRepeatable(these) && IsRepeatable(those)
            ? Findings<A, S>.Impossible(least, lookalike)
            : Findings<A, S>.Incomparable(lookalike);
    }

    private bool Holds(Claim claim)
    {
        int largest = classes.Max(c => c.Size);
        Report report = claim.CheckUpTo(largest, budget: graph.SearchBudget.Budget).OrThrow();
        refuted ??= report.Holds ? null : report;
        return report.Holds;
    }

    private Answer<A, S> AnswerBy(Route route)
    {
        Iso<A, B> iso = route.Typed<A, B>();
        Wording wording = new($"{route} carries these statistics to those", route, Statistic: null, $"{route}");
        return new(wording, these, Carries(these.Function), ClaimOver);

        Law<A> Carries(Func<A, S> before) => Law.Agree(wording.Statement, before, a => those.Function(iso.To(a)));

        // A single random member says nothing of "onto", but it can refute the statistics.
        Claim ClaimOver(Family<A> from, Func<A, S> before)
        {
            Claim met = Specification.Between(from.BySize(), onto).Carrying(before, those.Function).MetBy(iso);
            return new(met.Name, met.Domain, met.Blocks)
            {
                Dealing = met.Dealing,
                TryOne = Carries(before).Over(from).TryOne,
            };
        }
    }
}
