using System.Collections;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>
/// Equality and printing for a caller's own values. Tuples and .NET's collections and lazy sequences go by what
/// they hold: compared by reference, two equal arrays would pass for different images of a map. Any other
/// type keeps its own equality, since what it enumerates need not be all that it is.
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
        bool truth => truth ? "true" : "false",
        _ when Parts(value) is { } parts => value is ITuple ? $"({string.Join(", ", parts.Select(Print))})"
            : IsUnordered(value) ? $"{{{string.Join(",", parts.Select(Print))}}}"
            : $"[{string.Join(",", parts.Select(Print))}]",
        _ => FormattableString.Invariant($"{value}"),
    };

    public new bool Equals(object? x, object? y) =>
        object.Equals(x, y) || (Parts(x) is { } left && Parts(y) is { } right && (IsUnordered(x!), IsUnordered(y!)) switch
        {
            (false, false) => left.SequenceEqual(right, this),
            (true, true) => left.ToHashSet(this).SetEquals(right),
            _ => false,
        });

    public int GetHashCode(object? obj) =>
        Parts(obj) is not { } parts ? obj?.GetHashCode() ?? 0
        : IsUnordered(obj!) ? parts.Distinct(this).Aggregate(0, (hash, part) => hash ^ GetHashCode(part))
        : parts.Aggregate(0, (hash, part) => HashCode.Combine(hash, GetHashCode(part)));

    private static IEnumerable<object?>? Parts(object? value) => value switch
    {
        ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]),
        not IEnumerable => null,
        Array { Rank: > 1 } grid => [Enumerable.Range(0, grid.Rank).Select(grid.GetLength), grid.Cast<object?>()],
        IDictionary map => map.Keys.Cast<object>().Select(key => (object?)(key, map[key])),
        IEnumerable items when items is Array || IsPlainSequence(items.GetType()) => items.Cast<object?>(),
        _ => null,
    };

    // A grouping has a key besides its items.
    private static bool IsPlainSequence(Type type) =>
        (type.Namespace is "System.Collections.Generic" or "System.Collections.Immutable" or "System.Collections.ObjectModel" or "System.Linq"
            && !type.Name.StartsWith("Grouping", StringComparison.Ordinal))
        || type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    // No interface marks a set without its type argument, and among plain sequences the name does.
    private static bool IsUnordered(object value) => value is IDictionary || value.GetType().Name.EndsWith("Set`1", StringComparison.Ordinal);
}

/// <summary>A dictionary key that compares <see cref="ByContent"/>, and may hold null.</summary>
internal readonly record struct ContentKey<T>(T Value)
{
    public bool Equals(ContentKey<T> other) => EqualityComparer<T>.Default.Equals(Value, other.Value) || ByContent.Comparer.Equals(Value, other.Value);

    public override int GetHashCode() => ByContent.Comparer.GetHashCode(Value);
}
