namespace Sandpile.Pure;

/// <summary>The statistics of numbered objects, each worked out when it is first wanted.</summary>
internal sealed class MemoisedStatistics(Atlas atlas)
{
    private readonly Dictionary<Numbering, (UntypedStatistic Statistic, Func<int, long?> Of)[]> known = [];

    /// <summary>Each statistic that applies to a row, with its value at each place: null where it throws.</summary>
    public IEnumerable<(UntypedStatistic Statistic, Func<int, long?> At)> Along(Row row)
    {
        Numbering objects = row.Numbering;
        if (!known.ContainsKey(objects))
            known[objects] = [.. atlas.StatisticsOfKind(objects.Kind).Select(s => (s, Remembered(s, objects)))];
        foreach ((UntypedStatistic statistic, Func<int, long?> of) in known[objects])
            yield return (statistic, place => of(row.Numbers[place]));
    }

    private Func<int, long?> Remembered(UntypedStatistic statistic, Numbering objects)
    {
        Route change = atlas.ChangeOfKind(objects.Kind, statistic.Kind)!;
        Func<object?, long> measure = value => statistic.Of(change.Follow(value));
        Dictionary<int, long?> values = [];
        return number =>
        {
            if (values.TryGetValue(number, out long? remembered))
                return remembered;
            (long value, Exception? thrown) = UserCall.Call(statistic.Name, measure, objects[number]);
            values[number] = thrown is null ? value : null;
            return values[number];
        };
    }
}
