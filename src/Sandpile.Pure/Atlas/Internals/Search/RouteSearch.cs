namespace Sandpile.Pure;

/// <summary>The second and third questions. Each asks for a route from one row to another.</summary>
internal static class RouteSearch
{
    private const int MostDepthOfNearMiss = 8;

    /// <summary>Is this map a composite of known ones? Each object must go to its own image.</summary>
    public static Findings<A, B> ForMap<A, B>(SearchGraph graph, Data<A, B> data)
    {
        Type from = Data.KindOf(data.Objects);
        Type to = Data.KindOf(data.Values);
        SampledTable<A, B> table = new(data, graph.SearchBudget);
        return table.Search(SearchSample) is { } found
            ? Findings<A, B>.Of(graph.SearchBudget.Reached, data, [AnswerBy(found)])
            : table.WithNearMiss(None(graph, data), SearchSample, MostDepthOfNearMiss);

        Route? SearchSample()
        {
            Walk forwards = Walk.InOrder(graph, graph.RowOf(from, table.Sample.Objects));
            Walk backwards = Walk.InOrder(graph, graph.RowOf(to, table.Sample.Values));
            BidirectionalSearch meeting = new(graph, from, forwards, to, backwards);
            return meeting.Shortest(route => table.Confirms(AnswerBy(route)), shouldStop: () => table.HasGrown);
        }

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
            string lookalike = Failure.Lookalike(Snapshot.Of(least.Value), values);
            return IsRepeatable(these) && IsRepeatable(those)
                ? Findings<A, S>.Impossible(least, lookalike)
                : Findings<A, S>.Incomparable(lookalike);
        }

        Type from = Data.KindOf(these.Objects);
        Type to = Data.KindOf(those.Objects);
        Walk forwards = new(graph, graph.RowOf(from, these.Objects), left);
        Walk backwards = new(graph, graph.RowOf(to, those.Objects), right);
        BidirectionalSearch meeting = new(graph, from, forwards, to, backwards);
        Route? found = meeting.Shortest(
            route => these.Obeys(AnswerBy(route).Law) && IsOnto(route, these, those), shouldStop: () => false);
        return found is null
            ? None(graph, these)
            : Findings<A, S>.Of(graph.SearchBudget.Reached, these, [AnswerBy(found)]);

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

    // Counts of values prove nothing if a value is not even equal to itself, worked out again.
    private static bool IsRepeatable<T, S>(Data<T, S> data) =>
        data.Rows.All(row => new ContentKey<S>(row.Value).Equals(new ContentKey<S>(data.Function(row.Object))));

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

    private static Findings<A, B> None<A, B>(SearchGraph graph, Data<A, B> data) =>
        Findings<A, B>.None(graph.SearchBudget.Depth, data.Count, graph.Failure, alike: []);
}
