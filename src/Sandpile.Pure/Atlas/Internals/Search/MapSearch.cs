namespace Sandpile.Pure;

/// <summary>The second question: is this map a composite of known ones? Each object must go to its own image.</summary>
internal static class MapSearch
{
    private const int MostDepthOfNearMiss = 8;

    public static Findings<A, B> Run<A, B>(SearchGraph graph, Data<A, B> data)
    {
        Type from = Data.KindOf(data.Objects);
        Type to = Data.KindOf(data.Values);
        SampledTable<A, B> table = new(data, graph.SearchBudget);
        return table.Search(SearchSample) is { } found
            ? Findings<A, B>.Of(graph.SearchBudget.Reached, data, [AnswerBy(found)])
            : table.WithNearMiss(Findings<A, B>.None(graph, data.Count), SearchSample, MostDepthOfNearMiss);

        Route? SearchSample()
        {
            Walk forwards = Walk.InOrder(graph, graph.RowOf(from, table.Sample.Objects));
            Walk backwards = Walk.InOrder(graph, graph.RowOf(to, table.Sample.Values));
            BidirectionalSearch meeting = new(graph, from, forwards, to, backwards);
            return meeting.Shortest(route => table.Confirms(AnswerBy(route)), shouldStop: () => table.HasGrown);
        }

        Answer<A, B> AnswerBy(Route route)
        {
            Wording wording = new($"map = {route}", route, Statistic: null, Formula: route.ToString());
            return new(wording, data, function => Law.Agree(wording.Statement, function, route.Typed<A, B>().To));
        }
    }
}
