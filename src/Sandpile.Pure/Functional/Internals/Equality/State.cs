using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>All that can change in a value. Unlike a <see cref="Snapshot"/>, it looks inside plain classes.</summary>
internal sealed class State(bool runsCode)
{
    /// <summary>A lazy sequence may be endless, so only its start is read.</summary>
    private const int MostLazyItems = 1_000;

    /// <summary>A class may point to a huge graph, so only the nearest of its objects are read.</summary>
    private const int MostObjects = 1_000;

    /// <summary>A field that is null may be a cache, and filling one is no change.</summary>
    private static readonly object EmptyCache = new();

    private HashSet<object>? opened;

    public static object? Of(object? value) => new State(runsCode: true).Read(value);

    /// <summary>The same without running any of the caller's code, such as a lazy sequence or an Equals.</summary>
    public static object? AtRest(object? value) => new State(runsCode: false).Read(value);

    public static bool Matches(object? before, object? now) => (before, now) switch
    {
        (Bytes old, Bytes fresh) => old.Items.AsSpan().SequenceEqual(fresh.Items),
        (Branch old, Branch fresh) =>
            old.Parts.Length == fresh.Parts.Length && old.Parts.Zip(fresh.Parts, Matches).All(same => same),
        _ => before == EmptyCache || Equals(before, now),
    };

    private object? Read(object? value)
    {
        if (value is null || Anatomy.Of(value) is not { IsFrozen: false, IsOpaque: false } anatomy)
            return Unchanging(value);
        if (value is Array array && array.GetType().GetElementType()!.IsPrimitive)
            return Bytes.Of(array);
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return anatomy.Form switch
        {
            _ when anatomy.IsLazy && !runsCode => null,
            Form.OwnEquals when !runsCode => OpenInView(value, anatomy),
            Form.OwnEquals when Judged.ByOwnEquals(value) is { IsCopy: true } copy =>
                new Branch([copy, OpenInView(value, anatomy)]),
            Form.OwnEquals or Form.Identity => Open(value, anatomy.Fields, mayBeCache: IsForDerivedData),
            Form.Record when !value.GetType().IsValueType && !FirstVisit(value) => null,
            _ => new Branch([.. Start(value, anatomy).Select(Read)]),
        };
    }

    // A frozen part can still be swapped for another, and a lazy sequence makes its items afresh each time.
    private static object? Unchanging(object? value) => value is null ? null : Anatomy.Of(value) switch
    {
        { IsFrozen: true, Form: Form.Identity } plain => new Branch([.. plain.PartsOf(value).Select(Unchanging)]),
        { IsFrozen: true } => Snapshot.Of(value),
        _ => value.GetType(),
    };

    private Branch? Open(object value, IEnumerable<FieldInfo> fields, Func<FieldInfo, bool> mayBeCache)
    {
        return FirstVisit(value) ? new([.. fields.Select(ReadField)]) : null;

        object? ReadField(FieldInfo field) =>
            field.GetValue(value) is { } held ? Read(held) : mayBeCache(field) ? EmptyCache : null;
    }

    /// <summary>A type's Equals knows which fields are caches, but may pass over a part that anyone can see.</summary>
    private Branch? OpenInView(object value, Anatomy anatomy) =>
        Open(value, anatomy.Fields.Where(IsInView), mayBeCache: field => !field.IsPublic);

    /// <summary>A public field, or the one behind a property.</summary>
    private static bool IsInView(FieldInfo field) => field.IsPublic || field.IsGenerated();

    /// <summary>A private field for plain data. One for a class of the caller's may be a branch of a tree.</summary>
    private static bool IsForDerivedData(FieldInfo field) =>
        !IsInView(field) && (field.FieldType.IsCollection() || Frozen.AreAll(field.FieldType));

    private bool FirstVisit(object value)
    {
        opened ??= new(ReferenceEqualityComparer.Instance);
        return opened.Count < MostObjects && opened.Add(value);
    }

    private static IEnumerable<object?> Start(object value, Anatomy anatomy) =>
        value is ICollection ? anatomy.PartsOf(value) : anatomy.PartsOf(value).Take(MostLazyItems);

    private sealed record Branch(object?[] Parts);

    private sealed record Bytes(byte[] Items)
    {
        public static Bytes Of(Array array)
        {
            byte[] items = new byte[Buffer.ByteLength(array)];
            Buffer.BlockCopy(array, 0, items, 0, items.Length);
            return new(items);
        }
    }
}
