using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>How the values of one type come apart. It is worked out once for each type.</summary>
internal sealed class Anatomy
{
    private static readonly ConcurrentDictionary<Type, Anatomy> Known = [];

    private Anatomy(Type type)
    {
        IsFrozen = Frozen.Is(type);
        IsOpaque = type.IsAssignableTo(typeof(Delegate)) || type.IsAssignableTo(typeof(MemberInfo))
            || type.Is(typeof(Lazy<>)) || type == typeof(Pointer) || type.HasFinalizer();
        Hashes = type.HasOwnHash();
        TypedEquals = type.TypedEquals();
        IsTrusted = type.IsOurs() || (IsFrozen && Hashes);
        Fields = type.AllFields();
        (Form, PartsOf) = Dissect(type);
        IsLazy = Form == Form.Sequence && !type.IsValueType && !type.KnowsItsCount();
    }

    public Form Form { get; }

    /// <summary>Whether no value of the type can ever change.</summary>
    public bool IsFrozen { get; }

    /// <summary>Whether its insides are the runtime's business, and are neither copied nor watched.</summary>
    public bool IsOpaque { get; }

    /// <summary>Whether to read its items may run the caller's code, perhaps for ever.</summary>
    public bool IsLazy { get; }

    /// <summary>Whether a value with its own <c>Equals</c> can be held as it is, with no copy.</summary>
    public bool IsTrusted { get; }

    public bool Hashes { get; }

    public MethodInfo? TypedEquals { get; }

    public FieldInfo[] Fields { get; }

    /// <summary>What a value holds: its items if it is a collection, and otherwise its fields.</summary>
    public Func<object, IEnumerable<object?>> PartsOf { get; }

    public static Anatomy Of(object value) => Known.GetOrAdd(value.GetType(), type => new(type));

    private (Form, Func<object, IEnumerable<object?>>) Dissect(Type type) => type switch
    {
        _ when type.IsTuple() => (Form.Tuple, value => Items((ITuple)value)),
        _ when IsEntry(type) && Fields.Length == 2 => (Form.Tuple, FieldsOf),
        _ when type.Is(typeof(Either<,>)) => (Form.Choice, value => Case((IEither)value)),
        _ when type.Is(typeof(Option<>)) => (Form.Choice, value => Case((IOptional)value)),
        _ when type.Is(typeof(ImmutableArray<>)) => (Form.Sequence, ItemsOrNone),
        _ when type.Is(typeof(ArraySegment<>)) => (Form.Sequence, Items),
        _ when type.Is(typeof(Memory<>)) || type.Is(typeof(ReadOnlyMemory<>)) =>
            (Form.Sequence, value => Items(value.Call(nameof(Memory<>.ToArray)))),
        { IsArray: true, IsSZArray: false } => (Form.Tuple, value => Grid((Array)value)),
        _ when type.HasOwnEquals() => (Form.OwnEquals, FieldsOf),

        // Native AOT may hide a type's fields, and then all its values would seem the same.
        _ when Fields.Length == 0 && type.OverridesEquals() => (Form.OwnEquals, FieldsOf),
        _ when type.IsInlineArray() => (Form.Sequence, InlineArrays.Items),
        _ when type.IsValueType || type.OverridesEquals() => (Form.Record, FieldsOf),
        _ when type.IsOnlyItsItems() => Collection(type),
        _ when type.IsCollection() => Extended(type),
        _ => (Form.Identity, FieldsOf),
    };

    private static (Form Form, Func<object, IEnumerable<object?>> PartsOf) Collection(Type type) =>
        type.Interface(typeof(IGrouping<,>)) is { } grouping
            ? (Form.Tuple, value => [grouping.Read(nameof(IGrouping<,>.Key), value), Items(value).ToArray()])
            : (type.IsUnordered() ? Form.Set : Form.Sequence, Items);

    // A collection of the caller's own may be more than its items, so the fields that it adds count too.
    private (Form, Func<object, IEnumerable<object?>>) Extended(Type type)
    {
        FieldInfo[] added = [.. Fields.Where(field => !field.DeclaringType!.IsFromCollectionLibrary())];
        if (!type.BaseType!.IsCollection())
            return (Form.Record, FieldsOf);
        if (added.Length == 0)
            return Collection(type);
        return (Form.Record, value => [.. added.Select(field => field.GetValue(value)), Items(value).ToArray()]);
    }

    private IEnumerable<object?> FieldsOf(object value) => Fields.Select(field => field.GetValue(value));

    private static IEnumerable<object?> Items(ITuple tuple) => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]);

    private static IEnumerable<object?> Items(object items) => ((IEnumerable)items).Cast<object?>();

    // A default ImmutableArray throws when it is read.
    private static IEnumerable<object?> ItemsOrNone(object array) =>
        array.Equals(array.GetType().ZeroValue()) ? [] : Items(array);

    private static bool IsEntry(Type type) => type.Is(typeof(KeyValuePair<,>)) || type == typeof(DictionaryEntry);

    private static object?[] Grid(Array grid) =>
        [Enumerable.Range(0, grid.Rank).Select(grid.GetLength).ToArray(), Items(grid).ToArray()];

    private static object?[] Case(IEither either) => either.IsRight || either.IsLeft
        ? either.MatchUntyped<object?[]>(right => ["Right", right], left => ["Left", left])
        : ["Bottom"];

    private static object?[] Case(IOptional option) =>
        option.MatchUntyped<object?[]>(some => ["Some", some], () => ["None"]);
}
