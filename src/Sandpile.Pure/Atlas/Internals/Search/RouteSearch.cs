namespace Sandpile.Pure;

/// <summary>The second and third questions. Each asks for a route from one row to another.</summary>
internal static class RouteSearch
{
    /// <summary>Is this map a composite of known ones? Each object must go to its own image.</summary>
    public static Findings<A, B> ForMap<A, B>(SearchGraph graph, Data<A, B> data)
    {
        Type from = Data.KindOf(data.Objects);
        Type to = Data.KindOf(data.Values);
        Walk forwards = Walk.InOrder(graph, graph.RowOf(from, data.Objects));
        Walk backwards = Walk.InOrder(graph, graph.RowOf(to, data.Values));
        BidirectionalSearch meeting = new(graph, from, forwards, to, backwards);
        Route? found = meeting.Shortest(route => data.Obeys(AnswerBy(route).Law));
        return Conclude(meeting, data, found is null ? null : AnswerBy(found), Significance.OfImages(data.Values));

        Answer<A, B> AnswerBy(Route route) => Answer(route, data, $"map = {route}", image => (B)image!);
    }

    /// <summary>Does a composite carry these statistics to those? An object may go to any with its values.</summary>
    public static Findings<A, S> ForStatistics<A, B, S>(SearchGraph graph, Data<A, S> these, Data<B, S> those)
    {
        (int Size, ContentKey<S> Key)[] classes = [.. ClassesOf(these).Union(ClassesOf(those))];
        Dictionary<(int, ContentKey<S>), int> labels = classes.Index().ToDictionary(c => c.Item, c => c.Index);
        int[] left = [.. ClassesOf(these).Select(key => labels[key])];
        int[] right = [.. ClassesOf(those).Select(key => labels[key])];
        if (Imbalances(classes, left, right).MinBy(imbalance => imbalance.Size) is { } least)
        {
            IEnumerable<object?> values = classes.Select(c => Snapshot.Of(c.Key.Value));
            return Findings<A, S>.Impossible(least, Failure.Lookalike(Snapshot.Of(least.Value), values));
        }

        Type from = Data.KindOf(these.Objects);
        Type to = Data.KindOf(those.Objects);
        Walk forwards = new(graph, graph.RowOf(from, these.Objects), left);
        Walk backwards = new(graph, graph.RowOf(to, those.Objects), right);
        BidirectionalSearch meeting = new(graph, from, forwards, to, backwards);
        Route? found = meeting.Shortest(route => these.Obeys(AnswerBy(route).Law) && IsOnto(route, these, those));
        Significance significance = Significance.OfClasses(left.Select(label => (classes[label].Size, label)));
        return Conclude(meeting, these, found is null ? null : AnswerBy(found), significance);

        Answer<A, S> AnswerBy(Route route) =>
            Answer(route, these, $"{route} carries these statistics to those", image => those.Function((B)image!));
    }

    /// <summary>An object's class is its size and its value.</summary>
    private static IEnumerable<(int Size, ContentKey<S> Key)> ClassesOf<T, S>(Data<T, S> data) =>
        data.Rows.Select(row => (row.Size!.Value, new ContentKey<S>(row.Value)));

    private static IEnumerable<Imbalance<S>> Imbalances<S>(
        (int Size, ContentKey<S> Key)[] classes, int[] left, int[] right)
    {
        ILookup<int, int> these = left.ToLookup(label => label);
        ILookup<int, int> those = right.ToLookup(label => label);
        return classes
            .Select((c, label) => new Imbalance<S>(c.Size, c.Key.Value, these[label].Count(), those[label].Count()))
            .Where(counts => counts.These != counts.Those);
    }

    // The two sides are equally many, so onto is also one to one.
    private static bool IsOnto<A, B, S>(Route route, Data<A, S> these, Data<B, S> those)
    {
        var images = these.Rows.Select(row => (row.Size, new ContentKey<object?>(route.Follow(row.Object))));
        var targets = those.Rows.Select(row => (row.Size, new ContentKey<object?>(row.Object)));
        return !targets.Except(images).Any();
    }

    private static Answer<A, B> Answer<A, B>(Route route, Data<A, B> data, string statement, Func<object?, B> last)
    {
        Wording wording = new(statement, route, Statistic: null, Formula: route.ToString());
        return new(wording, data, function => Law.Agree(statement, function, value => last(route.Follow(value))));
    }

    private static Findings<A, B> Conclude<A, B>(
        BidirectionalSearch meeting, Data<A, B> data, Answer<A, B>? answer, Significance significance)
    {
        if (!significance.Supports(candidates: answer is null ? 1 : meeting.Tried))
            return Findings<A, B>.TooFewValues(meeting.Depth, data.Count, answer?.Formula);
        return answer is null
            ? Findings<A, B>.None(meeting.Depth, data.Count, meeting.Failure, alike: [])
            : Findings<A, B>.Of(meeting.Depth, [answer]);
    }
}
