namespace Sandpile.Pure;

/// <summary>Meeting in the middle: a walk from each end, deepened in turn until both have seen one row.</summary>
internal sealed class BidirectionalSearch(SearchGraph graph, Type from, Walk forwards, Type to, Walk backwards)
{
    private bool IsExhausted => forwards.IsExhausted && backwards.IsExhausted;

    /// <summary>A route of the least depth that passes a test on the real objects, unless it is told to stop.</summary>
    public Route? Shortest(Func<Route, bool> isVerified, Func<bool> shouldStop)
    {
        SearchBudget budget = graph.SearchBudget;
        Route? found = Best([forwards.Start]);
        while (found is null && budget.Reached < budget.Depth && !IsExhausted && !shouldStop())
        {
            Walk next = budget.Reached % 2 == 0 ? forwards : backwards;
            found = Best(next.Deepen(budget.Report, inversesFirst: next == backwards));
            budget.FinishLevel();
        }
        return found;

        Route? Best(IEnumerable<Visit> level) => level
            .Select(visit => Through(visit.Fingerprint))
            .OfType<Route>()
            .OrderBy(route => route.Links.Length)
            .FirstOrDefault(isVerified);
    }

    // A trail has its last map on top, so the backward one is already in the order in which to undo it.
    private Route? Through(Fingerprint middle)
    {
        if (forwards.TrailTo(middle) is not { } there || backwards.TrailTo(middle) is not { } back)
            return null;
        IEnumerable<UntypedIso> firstHalf = there.Reverse().Select(map => map.UntypedIso);
        IEnumerable<UntypedIso> secondHalf = back.Select(map => map.UntypedIso.Inverse);
        return graph.Join(from, firstHalf.Concat(secondHalf), to);
    }
}
