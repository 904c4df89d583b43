using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>What a value held at one moment, as a tree that no later write to the value can spoil.</summary>
/// <param name="source">The value itself, for its <c>ToString</c>.</param>
/// <param name="anatomy">Its description.</param>
/// <param name="parts">The copies of its parts, or null if only its type was noted.</param>
/// <param name="clone">Lets the type's own <c>Equals</c> speak for the fields that were not read.</param>
internal sealed class Snapshot(object source, Anatomy anatomy, Array? parts, Judged? clone = null)
{
    /// <summary>Stands for a part that was not read, and matches anything.</summary>
    public static readonly object Unseen = new();

    private static readonly IEqualityComparer<object?> Matching = EqualityComparer<object?>.Create(Matches);

    public object Source => source;

    public Anatomy Anatomy => anatomy;

    public Form Form => anatomy.Form;

    public object?[] Parts => parts as object?[] ?? [.. parts ?? Array.Empty<object?>()];

    /// <summary>Whether the value had more items than were read.</summary>
    public bool IsCut { get; init; }

    /// <summary>The content of a value: a snapshot, a <see cref="Judged"/>, or a value that needs neither.</summary>
    public static object? Of(object? value) => ByContent.Comparer.Copy(value);

    /// <summary>Whether a value now has the types and the parts, in order, that a copy has.</summary>
    public static bool Matches(object? copy, object? value) => copy switch
    {
        Snapshot snapshot => value is not null && snapshot.HasPartsOf(value),
        Judged judged => judged.Is(value),
        _ => copy == Unseen || Equals(copy, value),
    };

    /// <summary>A quick proof, for a small value, that it equals a copy of content. False proves nothing.</summary>
    public static bool IsPlainly(object? copy, object? value) =>
        copy is Judged or Snapshot { Anatomy.IsShallow: true } && Matches(copy, value);

    public bool HasShapeOf(Snapshot other) => Form == other.Form && (Form != Form.Record || anatomy == other.Anatomy);

    public override bool Equals(object? obj)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return obj is Snapshot other && HasShapeOf(other)
            && (Form == Form.Set ? Parts.ToHashSet().SetEquals(other.Parts) : Parts.SequenceEqual(other.Parts));
    }

    public override int GetHashCode() => Form == Form.Set
        ? Parts.Distinct().Aggregate(0, (hash, part) => hash ^ HashCode.Combine(part))
        : Parts.Aggregate(0, HashCode.Combine);

    private bool HasPartsOf(object value)
    {
        if (value.GetType() != source.GetType())
            return false;
        if (anatomy.Flat is { } flat)
            return flat.HaveSameBits(parts!, value);
        if (parts is not object?[] copies)
            return true;
        if (anatomy.Items is { } items)
            return copies.SequenceEqual(IsCut ? items(value).Take(copies.Length) : items(value), Matching);
        for (int i = 0; i < copies.Length; i++)
        {
            if (!Matches(copies[i], anatomy.Fields[i].Read(value)))
                return false;
        }
        return clone is null || clone.Is(value);
    }
}
