namespace Sandpile.Pure;

/// <summary>Meeting in the middle: a walk from each end, deepened in turn until both have seen one row.</summary>
internal sealed class Meeting(Terrain terrain, Type from, Walk forwards, Type to, Walk backwards)
{
    /// <summary>The depth to which it has looked. Once both walks are exhausted, that is any depth.</summary>
    public int Depth => IsExhausted ? terrain.Effort.Depth : terrain.Effort.Reached;

    /// <summary>The number of routes that the two walks stand for.</summary>
    public double Tried => (double)forwards.Count * backwards.Count;

    /// <inheritdoc cref="Terrain.Failure"/>
    public string? Failure => terrain.Failure;

    private bool IsExhausted => forwards.IsExhausted && backwards.IsExhausted;

    /// <summary>A route of the least depth that passes a test on the real objects.</summary>
    public Route? Shortest(Func<Route, bool> isVerified)
    {
        Effort effort = terrain.Effort;
        Route? found = Best([forwards.Start]);
        while (found is null && effort.Reached < effort.Depth && !IsExhausted)
        {
            Walk next = effort.Reached % 2 == 0 ? forwards : backwards;
            found = Best(next.Deepen(effort.Report, inversesFirst: next == backwards));
            effort.FinishLevel();
        }
        return found;

        Route? Best(IEnumerable<Visit> level) => level
            .Select(visit => Through(visit.Fingerprint))
            .OfType<Route>()
            .OrderBy(route => route.Links.Length)
            .FirstOrDefault(isVerified);
    }

    // A trail has its last leg on top, so the backward one is already in the order in which to undo it.
    private Route? Through(Fingerprint middle)
    {
        if (forwards.TrailTo(middle) is not { } there || backwards.TrailTo(middle) is not { } back)
            return null;
        IEnumerable<Link> firstHalf = there.Reverse().Select(leg => leg.Link);
        IEnumerable<Link> secondHalf = back.Select(leg => leg.Link.Inverse);
        return terrain.Join(from, firstHalf.Concat(secondHalf), to);
    }
}
