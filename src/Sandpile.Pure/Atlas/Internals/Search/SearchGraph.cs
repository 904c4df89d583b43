namespace Sandpile.Pure;

/// <summary>An atlas as one search sees it.</summary>
/// <remarks>
/// Changes of kind are free and commute. So whatever can be written as a polyomino is kept as one, and
/// a search meets each configuration once, not once for each way to write it.
/// </remarks>
internal sealed class SearchGraph(Atlas atlas, SearchBudget budget)
{
    private readonly Dictionary<Type, Numbering> numberings = [];
    private readonly Dictionary<Numbering, MemoisedMap[]> maps = [];

    public Atlas Atlas => atlas;

    public SearchBudget SearchBudget => budget;

    /// <summary>A map that threw for an object, if any did. Routes were then left out.</summary>
    public string? Failure => maps.Values.SelectMany(all => all).FirstOrDefault(map => map.Failure != null)?.Failure;

    private IEnumerable<Type> Kinds =>
        atlas.Links.Select(link => link.From).Union(atlas.UntypedStatistics.Select(statistic => statistic.Kind));

    /// <exception cref="ViolationException">The atlas knows nothing of the kind, so "none" would mislead.</exception>
    public Row RowOf<T>(Type kind, IEnumerable<T> objects)
    {
        if (!Kinds.Contains(kind))
            throw new ViolationException(Unknown(kind));
        Numbering home = HomeOf(kind);
        Route toHome = atlas.ChangeOfKind(kind, home.Kind)!;
        return new(home, [.. objects.Select(value => home.NumberOf(toHome.Follow(value)))]);
    }

    public MemoisedMap[] MapsFrom(Numbering home)
    {
        if (maps.TryGetValue(home, out MemoisedMap[]? known))
            return known;
        IEnumerable<UntypedIso> counted = atlas.Links.Where(link => !link.IsChangeOfKind);
        maps[home] = [.. counted.Where(link => HomeOf(link.From) == home).Select(Memoised)];
        return maps[home];
    }

    /// <summary>The route through some maps, with the changes of kind before, between and after them.</summary>
    public Route Join(Type from, IEnumerable<UntypedIso> links, Type to)
    {
        Route route = Route.Identity;
        Type kind = from;
        foreach (UntypedIso link in links)
        {
            route = route.Then(atlas.ChangeOfKind(kind, link.From)!).Then(link);
            kind = link.To;
        }
        return route.Then(atlas.ChangeOfKind(kind, to)!);
    }

    private Violation Unknown(Type kind)
    {
        string known = string.Join(", ", Kinds.Select(TypeFacts.ShortName).DefaultIfEmpty("nothing"));
        string cause = $"the atlas has no map or statistic of {kind.ShortName()}";
        return Violation.Of(Condition.Other, "atlas", $"{cause}; add one by With, or use what it knows: {known}");
    }

    private MemoisedMap Memoised(UntypedIso link)
    {
        Numbering from = HomeOf(link.From);
        Numbering to = HomeOf(link.To);
        return new(link, Join(from.Kind, [link], to.Kind), from, to);
    }

    private Numbering HomeOf(Type kind)
    {
        Type home = atlas.ChangeOfKind(kind, typeof(Polyomino)) is null ? kind : typeof(Polyomino);
        numberings.TryAdd(home, new(home, budget));
        return numberings[home];
    }
}
