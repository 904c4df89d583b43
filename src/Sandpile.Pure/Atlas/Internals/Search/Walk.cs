namespace Sandpile.Pure;

/// <summary>A route that a walk has taken, the row that it leads to, and that row's fingerprint.</summary>
internal sealed record Visit(ImmutableStack<MemoisedMap> Trail, Row Row, Fingerprint Fingerprint)
{
    public IEnumerable<UntypedIso> Links => Trail.Reverse().Select(map => map.UntypedIso);
}

/// <summary>A breadth-first walk over routes, which drops any route that leads to a row already seen.</summary>
/// <remarks>A trail is its maps, the last on top. Only trails are kept; a row is made again when needed.</remarks>
internal sealed class Walk
{
    private readonly SearchGraph graph;
    private readonly ulong[] weights;
    private readonly Dictionary<Fingerprint, ImmutableStack<MemoisedMap>> seen = [];
    private List<ImmutableStack<MemoisedMap>> frontier = [[]];

    /// <summary>Starts at a row. Two rows are the same if they differ only in the order within each class.</summary>
    public Walk(SearchGraph graph, Row start, IEnumerable<int> classes)
    {
        this.graph = graph;
        weights = Fingerprint.Weights(classes);
        Start = new([], start, Fingerprint.Of(start, weights));
        seen.Add(Start.Fingerprint, Start.Trail);
    }

    public Visit Start { get; }

    public bool IsExhausted => frontier.Count == 0;

    /// <summary>A walk in which every place of the row matters.</summary>
    public static Walk InOrder(SearchGraph graph, Row start) =>
        new(graph, start, Enumerable.Range(0, start.Numbers.Length));

    /// <summary>The shortest trail to a row with this fingerprint, if the walk has met one.</summary>
    public ImmutableStack<MemoisedMap>? TrailTo(Fingerprint fingerprint) => seen.GetValueOrDefault(fingerprint);

    /// <summary>Goes one map deeper, and gives each new row as it is met.</summary>
    /// <remarks>Of two routes to one row the first is kept. A walk that will be undone tries inverses first.</remarks>
    public IEnumerable<Visit> Deepen(Action<double>? progress = null, bool inversesFirst = false)
    {
        List<ImmutableStack<MemoisedMap>> level = frontier;
        frontier = [];
        foreach ((int done, ImmutableStack<MemoisedMap> trail) in level.Index())
        {
            progress?.Invoke((double)done / level.Count);
            foreach (Visit visit in Neighbours(trail, inversesFirst))
            {
                if (!seen.TryAdd(visit.Fingerprint, visit.Trail))
                    continue;
                frontier.Add(visit.Trail);
                yield return visit;
            }
        }
    }

    /// <summary>Takes a new walk to a depth, and gives the start and each new row, shortest first.</summary>
    public IEnumerable<Visit> DownTo(int depth) =>
        Enumerable.Range(0, depth).TakeWhile(_ => !IsExhausted).SelectMany(_ => Deepen()).Prepend(Start);

    private IEnumerable<Visit> Neighbours(ImmutableStack<MemoisedMap> trail, bool inversesFirst)
    {
        Row here = trail.Reverse().Aggregate(Start.Row, (row, map) => map.Apply(row)!);
        IEnumerable<MemoisedMap> maps = graph.MapsFrom(here.Numbering);
        foreach (MemoisedMap map in inversesFirst ? maps.Reverse() : maps)
        {
            graph.SearchBudget.OnRoute(weights.Length);
            if (map.Apply(here) is { } there)
                yield return new(trail.Push(map), there, Fingerprint.Of(there, weights));
        }
    }
}
