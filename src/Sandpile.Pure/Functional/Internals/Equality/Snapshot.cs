using System.Collections;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>
/// What a value holds at one moment, as a tree that never changes and has the right <c>Equals</c>. Taking one runs
/// each lazy sequence once, and leaves nothing for a later write to the value to spoil.
/// </summary>
internal sealed class Snapshot
{
    private const int MostLazyItems = 10_000_000;

    private Snapshot(object source, Form form, object?[] parts)
    {
        Source = source;
        Form = form;
        Parts = parts;
    }

    /// <summary>The value itself, for its type and its <c>ToString</c>.</summary>
    public object Source { get; }

    public Form Form { get; }

    public object?[] Parts { get; }

    /// <summary>A <see cref="Snapshot"/>, a <see cref="Judged"/> copy, or a value that needs neither.</summary>
    public static object? Of(object? value)
    {
        if (value is null or int or long or bool or string or Snapshot or Judged)
            return value;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Anatomy anatomy = Anatomy.Of(value);
        return anatomy.Form switch
        {
            Form.Identity => anatomy.IsFrozen || anatomy.IsOpaque ? value : Judged.ByIdentity(value),
            Form.OwnEquals => anatomy.IsTrusted ? value : Judged.ByOwnEquals(value),
            _ => new Snapshot(value, anatomy.Form, Take(value, anatomy)),
        };
    }

    public override bool Equals(object? obj)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return obj is Snapshot other && Form == other.Form && Form switch
        {
            Form.Set => Parts.ToHashSet().SetEquals(other.Parts),
            Form.Record => Source.GetType() == other.Source.GetType() && Parts.SequenceEqual(other.Parts),
            _ => Parts.SequenceEqual(other.Parts),
        };
    }

    public override int GetHashCode() => Form == Form.Set
        ? Parts.Distinct().Aggregate(0, (hash, part) => hash ^ HashCode.Combine(part))
        : Parts.Aggregate(0, HashCode.Combine);

    private static object?[] Take(object value, Anatomy anatomy)
    {
        List<object?> parts = [];
        foreach (object? part in anatomy.PartsOf(value))
        {
            parts.Add(Of(part));
            if (parts.Count > MostLazyItems && value is not ICollection)
                throw new ViolationException(Endless);
        }
        return [.. parts];
    }

    private static Violation Endless => Violation.Of(
        Condition.Comparable,
        "sequence",
        $"a lazy sequence has over {MostLazyItems} items, and may be endless; cut it with Take, or make it an array");
}
