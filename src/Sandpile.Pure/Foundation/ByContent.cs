using System.Collections;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>
/// Equality and printing for a caller's own values. Arrays, lists and tuples go by what they hold:
/// compared by reference, two equal arrays would pass for different images of a map.
/// </summary>
internal sealed class ByContent : IEqualityComparer<object?>
{
    private ByContent()
    {
    }

    public static ByContent Comparer { get; } = new();

    public static string Print(object? value) => value switch
    {
        null => "null",
        IList list => $"[{string.Join(",", Parts(list)!.Select(Print))}]",
        ITuple tuple => $"({string.Join(", ", Parts(tuple)!.Select(Print))})",
        bool truth => truth ? "true" : "false",
        _ => FormattableString.Invariant($"{value}"),
    };

    public new bool Equals(object? x, object? y) =>
        object.Equals(x, y) || (Parts(x) is { } left && Parts(y) is { } right && left.SequenceEqual(right, this));

    public int GetHashCode(object? obj) =>
        Parts(obj)?.Aggregate(0, (hash, part) => HashCode.Combine(hash, GetHashCode(part))) ?? obj?.GetHashCode() ?? 0;

    private static IEnumerable<object?>? Parts(object? value) => value switch
    {
        IList list => list.Cast<object?>(),
        ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]),
        _ => null,
    };
}

/// <summary>A dictionary key that compares <see cref="ByContent"/>, and may hold null.</summary>
internal readonly record struct ContentKey<T>(T Value)
{
    public bool Equals(ContentKey<T> other) => EqualityComparer<T>.Default.Equals(Value, other.Value) || ByContent.Comparer.Equals(Value, other.Value);

    public override int GetHashCode() => ByContent.Comparer.GetHashCode(Value);
}
