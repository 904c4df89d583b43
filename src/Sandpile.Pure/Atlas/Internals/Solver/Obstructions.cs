namespace Sandpile.Pure;

/// <summary>Says in a sentence why the orbits of a class cannot be matched.</summary>
internal sealed class Obstructions<A, B>(
    Conditions<A, B> conditions, NumberedMembers<A> objects, NumberedMembers<B> targets)
{
    private const int MostValuesShown = 6;

    /// <exception cref="ViolationException">A statistic's values cannot be compared, so they show nothing.</exception>
    public string Explain(OrbitClass orbits) =>
        Counts(orbits) + string.Concat(conditions.Statistics.Select(statistic => Doubt(statistic, orbits)).Distinct());

    /// <summary>A remark if the value that is out of balance prints like another, as an int and a long do.</summary>
    private string Doubt((Func<A, object?> These, Func<B, object?> Those) statistic, OrbitClass orbits)
    {
        object?[] these = RepeatableValues(objects, statistic.These);
        object?[] those = RepeatableValues(targets, statistic.Those);
        object? value = orbits.These is [[int first, ..], ..]
            ? these[first - objects.First]
            : those[orbits.Those[0][0] - targets.First];
        return Failure.Lookalike(value, these.Union(those));
    }

    private static object?[] RepeatableValues<T>(NumberedMembers<T> side, Func<T, object?> statistic)
    {
        object?[] values = [.. side.ValuesOf(statistic)];
        if (values.SequenceEqual(side.ValuesOf(statistic)))
            return values;
        const string Advice = "give a number, a tuple, an array or a record, or write an Equals for its type";
        throw new ViolationException(Violation.Of(
            Condition.Comparable, "statistic", $"a statistic gave one object two unequal values; {Advice}"));
    }

    private string Counts(OrbitClass orbits)
    {
        (int these, int those) = (orbits.These.Count, orbits.Those.Count);
        Sample sample = these > 0
            ? SampleOf(orbits.These[0], objects, conditions.Statistics.Select(statistic => statistic.These))
            : SampleOf(orbits.Those[0], targets, conditions.Statistics.Select(statistic => statistic.Those));
        string counts = $"the first family has {these} like it, and the second has {those}";
        if (orbits.Canonical.Form.Maps.Length == 0)
            return $"at {sample.Size}, {sample.Object} {Has(sample, these > 0)}; {counts}";

        string orbit = $"at {sample.Size}, the orbit of {sample.Object} under {Maps(these > 0)} {Holds(sample)}";
        return these == those
            ? $"{orbit}; no involution sends such an orbit to itself, and {these} of them cannot be put in pairs"
            : $"{orbit}; a solution keeps an orbit's shape and values, but {counts}";
    }

    private string Has(Sample sample, bool isObject) => conditions.Statistics.IsEmpty
        ? $"is one of the {(isObject ? conditions.From.Name : conditions.Onto.Name)}"
        : $"has the value {sample.Values[0]}";

    private string Holds(Sample sample)
    {
        string members = sample.Length == 1 ? "is that object alone" : $"has {sample.Length} members";
        string values = string.Join(", ", sample.Values) + (sample.Length > MostValuesShown ? ", …" : "");
        return conditions.Statistics.IsEmpty
            ? members
            : $"{members}, with the value{(sample.Length == 1 ? "" : "s")} {values}";
    }

    private string Maps(bool ofObjects)
    {
        IEnumerable<string> gs = conditions.Maps.Select(pair => pair.G.Name);
        IEnumerable<string> hs = conditions.Maps.Select(pair => pair.H.Name);
        return string.Join(" and ", (conditions.IsInvolutive ? gs.Concat(hs) : ofObjects ? gs : hs).Distinct());
    }

    private Sample SampleOf<T>(int[] orbit, NumberedMembers<T> side, IEnumerable<Func<T, object?>> statistics)
    {
        string[] values = [.. orbit.Take(MostValuesShown).Select(number => ValuesOf(side[number], statistics))];
        return new(side.SizeOf(orbit[0]), side.TextOf(orbit[0]), orbit.Length, values);
    }

    /// <summary>An involution carries the statistics both ways, so an object shows those of both sides.</summary>
    private string ValuesOf<T>(T member, IEnumerable<Func<T, object?>> statistics)
    {
        if (!conditions.IsInvolutive)
            return Text(statistics.Select(statistic => statistic(member)));
        string these = Text(conditions.Statistics.Select(statistic => statistic.These((A)(object)member!)));
        string those = Text(conditions.Statistics.Select(statistic => statistic.Those((B)(object)member!)));
        return $"{these} as an object and {those} as an image";
    }

    private static string Text(IEnumerable<object?> values) =>
        values.Select(value => Excerpt.Of(ByContent.Print(value))).ToArray() switch
        {
            [string only] => only,
            var several => $"({string.Join(", ", several)})",
        };

    private sealed record Sample(Extent Size, string Object, int Length, string[] Values);
}
