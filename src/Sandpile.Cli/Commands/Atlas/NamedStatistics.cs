namespace Sandpile.Cli;

/// <summary>Some statistics of the atlas, as a command line names them, measured together.</summary>
internal sealed class NamedStatistics
{
    private readonly Func<SortedRecurrent<Abelian>, Polyomino, long>[] measures;

    public NamedStatistics(string[] names) => measures = Array.ConvertAll(names, Measure);

    /// <summary>The names that an argument or option lists with commas. A FindStat id gives its name.</summary>
    public static string[] Names(Call call, string option)
    {
        string text = call.Text(option)!;
        string[] names = text.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries);
        // The level alone is counted without the atlas, which is then never built.
        if (names is ["level"])
            return names;
        names = Array.ConvertAll(names, OwnName);
        string[] known = [.. Atlas.Standard.Statistics.Select(statistic => statistic.Name)];
        return names.Intersect(known).Count() == names.Length
            ? names
            : throw Call.Usage($"{option} is '{text}'; give any of {string.Join(", ", known)}, each once");
    }

    /// <summary>The kind that a statistic is defined on.</summary>
    public static Kind? KindOf(string name) =>
        AtlasObjects.KindOf(Atlas.Standard.Statistics.First(statistic => statistic.Name == name).Kind);

    public long[] Of(SortedRecurrent<Abelian> c)
    {
        Polyomino polyomino = Bijections.Phi.To(c);
        long[] values = new long[measures.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = measures[i](c, polyomino);
        return values;
    }

    private static string OwnName(string name) =>
        Atlas.Standard.StatisticOf<Polyomino>(name).TryGet(out Statistic<Polyomino>? known, out _) ? known.Name : name;

    // Most statistics are reached through the polyomino, so they share one.
    private static Func<SortedRecurrent<Abelian>, Polyomino, long> Measure(string name)
    {
        Atlas atlas = Atlas.Standard;
        if (KindOf(name) == Kind.Configuration)
        {
            Statistic<SortedRecurrent<Abelian>> ofHeights = atlas.StatisticOf<SortedRecurrent<Abelian>>(name).OrThrow();
            return (c, _) => ofHeights.Of(c);
        }
        Statistic<Polyomino> ofShape = atlas.StatisticOf<Polyomino>(name).OrThrow();
        return (_, polyomino) => ofShape.Of(polyomino);
    }
}
