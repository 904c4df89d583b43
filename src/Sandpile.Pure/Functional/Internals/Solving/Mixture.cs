using System.Collections;

namespace Sandpile.Pure;

/// <summary>Gives equal keys to the values that may count as one.</summary>
internal delegate object Pooling(object? value);

/// <summary>Weighted values in the order in which they were met. Values with one key pool their weight.</summary>
internal sealed class Mixture<W> : IEnumerable<(object? Value, W Weight)>
{
    private readonly List<(object? Value, W Weight)> entries;
    private readonly Pooling? keyOf;
    private readonly Func<W, W, W>? add;
    private Dictionary<object, int>? places;

    public Mixture(Pooling pooling, Func<W, W, W> add)
    {
        entries = [];
        keyOf = pooling;
        this.add = add;
    }

    private Mixture(IEnumerable<(object?, W)> distinct) => entries = [.. distinct];

    /// <summary>A finished mixture, to which nothing is added.</summary>
    public static Mixture<W> OfDistinct(IEnumerable<(object?, W)> weighted) => new(weighted);

    public void Add(object? value, W weight)
    {
        int place = PlaceOf(value);
        if (place == entries.Count)
            entries.Add((value, weight));
        else
            entries[place] = (entries[place].Value, add!(entries[place].Weight, weight));
    }

    public IEnumerator<(object? Value, W Weight)> GetEnumerator() => entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // A value that is alone needs no key, so a program that does not branch pays for none.
    private int PlaceOf(object? value)
    {
        if (entries.Count == 0)
            return 0;
        places ??= new() { [keyOf!(entries[0].Value)] = 0 };
        object key = keyOf!(value);
        return places.TryAdd(key, entries.Count) ? entries.Count : places[key];
    }
}
