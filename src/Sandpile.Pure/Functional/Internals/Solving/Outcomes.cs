using Fractions;

namespace Sandpile.Pure;

/// <summary>An untyped exact distribution. Equal values pool their probability.</summary>
internal sealed class Outcomes
{
    private readonly OrderedDictionary<ContentKey<object?>, Fraction> mass = [];

    public IEnumerable<(object? Value, Fraction Probability)> All =>
        mass.Select(entry => (entry.Key.Value, entry.Value));

    public static Outcomes From(IEnumerable<(object? Value, Fraction Probability)> weighted)
    {
        Outcomes outcomes = new();
        foreach ((object? value, Fraction probability) in weighted)
            outcomes.Add(value, probability);
        return outcomes;
    }

    public Fraction Of(object? value) =>
        mass.TryGetValue(new(value), out Fraction probability) ? probability : Fraction.Zero;

    private void Add(object? value, Fraction probability)
    {
        if (!mass.TryAdd(new(value), probability, out int index))
            mass.SetAt(index, mass.GetAt(index).Value + probability);
    }
}
