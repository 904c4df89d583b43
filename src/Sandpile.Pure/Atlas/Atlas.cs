using LanguageExt;

namespace Sandpile.Pure;

/// <summary>An immutable set of named bijections and statistics, of any types.</summary>
/// <example><code><![CDATA[
/// var question = Question.WhichStatistic(Families.Polyominoes, p => p.Cells().Count(), size: 6);
/// Console.WriteLine(Atlas.Standard.Find(question).OrThrow());
/// ]]></code></example>
public sealed partial class Atlas
{
    private readonly ImmutableArray<UntypedIso> links;

    internal Atlas(ImmutableArray<UntypedIso> links, ImmutableArray<UntypedStatistic> statistics)
    {
        this.links = links;
        UntypedStatistics = statistics;
    }

    /// <summary>No maps and no statistics: the start for a search among a chosen few.</summary>
    public static Atlas Empty { get; } = new([], []);

    /// <summary>The library's maps and statistics, under the names that the tool uses.</summary>
    public static Atlas Standard => StandardAtlas.Value;

    /// <summary>Each map, as a route of one step.</summary>
    public ImmutableArray<Route> Maps => [.. links.Select(link => new Route(link))];

    /// <summary>Each statistic's name, the type that it measures, and where it is defined.</summary>
    public ImmutableArray<(string Name, Type Kind, string Source)> Statistics =>
        [.. UntypedStatistics.Select(known => (known.Name, known.Kind, known.Source))];

    internal ImmutableArray<UntypedStatistic> UntypedStatistics { get; }

    /// <summary>The maps and their inverses.</summary>
    internal IEnumerable<UntypedIso> Links =>
        links.Concat(links.Where(link => !link.IsOwnInverse).Select(link => link.Inverse));

    /// <summary>This atlas and one more bijection. It may throw on values that it is not meant for.</summary>
    /// <param name="iso">The bijection.</param>
    /// <param name="name">Its name in routes; by default, its own.</param>
    /// <param name="source">Where it is defined.</param>
    /// <exception cref="ViolationException">The name is taken, or could not be read back from a route.</exception>
    public Atlas With<A, B>(Iso<A, B> iso, string? name = null, string source = "")
    {
        ArgumentNullException.ThrowIfNull(iso);
        UntypedIso added = UntypedIso.Of(name ?? iso.Name, iso, source);
        if (!RouteText.IsName(added.Name))
            throw BadName($"a route could not hold the name '{added.Name}'; pass another, as in With(iso, \"mine\")");
        if (links.Any(link => RouteText.SameName(link.Name, added.Name)))
            throw BadName($"the atlas already has a map '{added.Name}'; pass another name, as in With(iso, \"mine\")");
        return new(links.Add(added), UntypedStatistics);
    }

    /// <summary>This atlas and one more statistic. It may throw on values that it is not meant for.</summary>
    /// <exception cref="ViolationException">The same objects already have a statistic of that name.</exception>
    public Atlas With<T>(Statistic<T> statistic)
    {
        ArgumentNullException.ThrowIfNull(statistic);
        return StatisticsOfKind(typeof(T)).Any(known => RouteText.SameName(known.Name, statistic.Name))
            ? throw BadName($"the atlas already has a statistic '{statistic.Name}'; create yours with another name")
            : new(links, UntypedStatistics.Add(UntypedStatistic.From(statistic)));
    }

    /// <summary>Reads <c>id</c>, or names joined by <c>&gt;&gt;</c>, each perhaps with <c>^-1</c>.</summary>
    /// <remarks>A map whose source is a FindStat id, such as <c>Mp00030</c>, also goes by that.</remarks>
    public Either<Violation, Route> ReadRoute(string text) => RouteText.Read(text, links, this);

    /// <summary>A statistic by its name, or by the FindStat id that is its source, such as <c>St000012</c>.</summary>
    /// <remarks>If it is of another kind, the value is first written as that kind.</remarks>
    public Either<Violation, Statistic<T>> StatisticOf<T>(string name)
    {
        UntypedStatistic[] all = [.. StatisticsOfKind(typeof(T))];
        if (RouteText.Named(name, all, statistic => (statistic.Name, statistic.Source)) is not { } found)
        {
            string kind = AtlasKinds.NameOf(typeof(T));
            string known = string.Join(", ", all.Select(statistic => statistic.Name).DefaultIfEmpty("none"));
            return Violation.Of(Condition.InRange, "statistic", $"no {kind} has a statistic '{name}'; it has {known}");
        }
        Route change = ChangeOfKind(typeof(T), found.Kind)!;
        return Statistic.Create(found.Name, (T value) => found.Of(change.Follow(value)), found.Source);
    }

    /// <summary>The statistics of a kind, and of every other way to write it.</summary>
    internal IEnumerable<UntypedStatistic> StatisticsOfKind(Type kind) =>
        UntypedStatistics.Where(known => ChangeOfKind(kind, known.Kind) is not null);

    /// <summary>The shortest way to write one kind as another, if there is one.</summary>
    internal Route? ChangeOfKind(Type from, Type to)
    {
        Dictionary<Type, Route> reached = new() { [from] = Route.Identity };
        Queue<Type> pending = new([from]);
        while (!reached.ContainsKey(to) && pending.TryDequeue(out Type? kind))
        {
            foreach (UntypedIso link in Links.Where(link => link.IsChangeOfKind && link.From == kind))
            {
                if (reached.TryAdd(link.To, reached[kind].Then(link)))
                    pending.Enqueue(link.To);
            }
        }
        return reached.GetValueOrDefault(to);
    }

    private static ViolationException BadName(FormattableString cause) =>
        new(Violation.Of(Condition.Unambiguous, "name", cause));
}
