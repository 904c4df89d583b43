using System.Collections;
using System.Collections.Concurrent;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using LanguageExt;
using Lister = System.Func<object, System.Collections.Generic.IEnumerable<object?>>;

namespace Sandpile.Pure;

/// <summary>
/// The one description of a type, worked out once. A <see cref="Copier"/> follows it to make a
/// <see cref="Snapshot"/>, which can be compared, hashed and printed. The guards and the digest are made of those.
/// </summary>
internal sealed class Anatomy(Type type, Field[] fields, Form form, Lister? items)
{
    private static readonly ConcurrentDictionary<Type, Anatomy> Known = [];

    /// <summary>Spares most look-ups the dictionary. A type's address chooses its slot.</summary>
    private static readonly Anatomy?[] Recent = new Anatomy?[1024];

    public Type Type => type;

    public Form Form => form;

    public Field[] Fields { get; } = fields;

    /// <summary>Lists the parts of a value. It is null where those are the fields.</summary>
    public Lister? Items { get; } = items;

    public Flat? Flat { get; } = Flat.Of(type);

    public bool ShowsAField { get; } = fields.Any(part => part.IsInView);

    public IEqualityComparer<object?> OwnEquality { get; } = type.OwnEquality();

    /// <summary>Whether no value of the type can ever change.</summary>
    public bool IsFrozen { get; } = Frozen.Is(type);

    /// <summary>Whether a value with its own <c>Equals</c> can be held as it is, with no clone.</summary>
    public bool IsTrusted { get; } = type.IsOurs() || (Frozen.Is(type) && type.Overrides(nameof(GetHashCode)));

    /// <summary>Whether its insides are the runtime's business, and are neither cloned nor watched.</summary>
    public bool IsOpaque { get; } = type.IsAssignableTo(typeof(Delegate)) || type.IsAssignableTo(typeof(MemberInfo))
        || type.Is(typeof(Lazy<>)) || type == typeof(Pointer) || type.Overrides("Finalize");

    /// <summary>Whether to read its items may run the caller's code, perhaps for ever.</summary>
    public bool IsLazy { get; } = type.Is(typeof(Lazy<>))
        || (form == Form.Sequence && !type.IsValueType && !type.IsAssignableTo(typeof(ICollection)));

    /// <summary>Whether all its parts are frozen or flat, so that none is lazy and none leads back to it.</summary>
    public bool IsShallow { get; } =
        Flat.Of(type) is not null || (items is null && fields.Length > 0 && fields.All(part => part.IsShallow));

    /// <summary>Whether it is a class that goes by its fields, which a walk may meet a second time.</summary>
    public bool MayLoop { get; } = form is Form.Identity or Form.OwnEquals or Form.Record && !type.IsValueType;

    /// <summary>Whether nothing can tell two equal values apart, bar the two zeros of a float.</summary>
    public bool HasExactEquals { get; } = type.IsPrimitive || type.IsEnum || type == typeof(BigInteger)
        || (type.IsValueType && type.IsOurs() && type.GenericTypeArguments.All(TypeFacts.IsOurs)
            && fields.All(part => part.Info.FieldType != typeof(object)));

    /// <summary>Whether it is a struct, or a class that cannot change and whose identity does not matter.</summary>
    public bool IsOnlyItsFields { get; } = fields.Length > 0 && !type.DeclaresOnlyItsFirstItem()
        && (type.IsValueType || (type.Overrides(nameof(Equals)) && fields.All(part => part.Info.IsInitOnly)));

    public static Anatomy Of(object value)
    {
        Type type = value.GetType();
        ref Anatomy? slot = ref Recent[(type.TypeHandle.Value >> 3) & (Recent.Length - 1)];
        return slot is { } last && ReferenceEquals(last.Type, type) ? last : slot = Known.GetOrAdd(type, Describe);
    }

    private static Anatomy Describe(Type type)
    {
        Field[] fields = [.. type.AllFields().Select(field => new Field(field, type))];
        (Form form, Lister? items) = Dissect(type, fields);
        return new(type, fields, form, items);
    }

    private static (Form, Lister?) Dissect(Type type, Field[] fields) => type switch
    {
        _ when type.IsPair() && fields.Length == 2 => (Form.Tuple, null),
        _ when type.IsTuple() => (Form.Tuple, value => All((ITuple)value)),
        _ when type.Is(typeof(Either<,>)) => (Form.Choice, value => Case((IEither)value)),
        _ when type.Is(typeof(Option<>)) => (Form.Choice, value => Case((IOptional)value)),
        _ when type.Is(typeof(Lazy<>)) => (Form.Choice, value => ["Lazy", type.Call("get_Value", value)]),

        // A default ImmutableArray throws when it is read.
        _ when type.Is(typeof(ImmutableArray<>)) => (Form.Sequence, row => row.Equals(type.Zero()) ? [] : All(row)),
        _ when type.Is(typeof(ArraySegment<>)) || type.IsLanguageExtList() => (Form.Sequence, All),
        _ when type.IsLanguageExtSet() => (Form.Set, All),
        _ when type.Is(typeof(Memory<>)) || type.Is(typeof(ReadOnlyMemory<>)) =>
            (Form.Sequence, value => All(type.Call(nameof(Memory<>.ToArray), value)!)),
        { IsArray: true, IsSZArray: false } => (Form.Tuple, value => Grid((Array)value)),

        // Native AOT may hide a type's fields, and then all its values would seem the same.
        _ when type.HasOwnEquals() || (fields.Length == 0 && type.Overrides(nameof(Equals))) => (Form.OwnEquals, null),
        _ when type.IsInlineArray() => (Form.Sequence, type.InlineItems),
        _ when type.IsValueType || type.Overrides(nameof(Equals)) => (Form.Record, null),
        _ when type.IsOnlyItsItems() => Collection(type, added: []),
        _ when !type.IsCollection() => (Form.Identity, null),
        _ when !type.BaseType!.IsCollection() => (Form.Record, null),
        _ => Collection(type, [.. fields.Where(field => !field.Info.DeclaringType!.IsFromCollectionLibrary())]),
    };

    // A collection of the caller's own may be more than its items, so the fields that it adds count too.
    private static (Form, Lister) Collection(Type type, Field[] added) => type.Interface(typeof(IGrouping<,>)) switch
    {
        _ when added.Length > 0 =>
            (Form.Record, value => [.. added.Select(field => field.Read(value)), All(value).ToArray()]),
        { } grouping => (Form.Tuple, value => [grouping.Call("get_Key", value), All(value).ToArray()]),
        _ => (type.IsUnordered() ? Form.Set : Form.Sequence, All),
    };

    private static IEnumerable<object?> All(ITuple tuple) => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]);

    private static IEnumerable<object?> All(object items) => ((IEnumerable)items).Cast<object?>();

    private static object?[] Grid(Array grid) =>
        [Enumerable.Range(0, grid.Rank).Select(grid.GetLength).ToArray(), All(grid).ToArray()];

    private static object?[] Case(IEither either) => either.IsRight || either.IsLeft
        ? either.MatchUntyped<object?[]>(right => ["Right", right], left => ["Left", left])
        : ["Bottom"];

    private static object?[] Case(IOptional option) =>
        option.MatchUntyped<object?[]>(some => ["Some", some], () => ["None"]);
}

/// <summary>One field of an <see cref="Anatomy"/>.</summary>
internal sealed record Field(FieldInfo Info, Type Owner)
{
    private readonly bool isCache = Owner.IsLazyCache(Info);

    /// <summary>Whether it is public, or is behind a property.</summary>
    public bool IsInView { get; } = Info.IsPublic || Info.IsGenerated();

    /// <summary>Whether it is for plain data. One for a class of the caller's may be a branch of a tree.</summary>
    public bool IsForData { get; } = Info.FieldType.IsCollection() || Frozen.AreAll(Info.FieldType);

    public bool IsShallow { get; } = Flat.Of(Info.FieldType) is not null || Frozen.AreAll(Info.FieldType);

    public bool MayStoreHash { get; } = Owner.HasHandwritten(nameof(GetHashCode)) && Owner.AllFields().Length > 1;

    public object? Read(object value) => isCache ? Snapshot.Unseen : Info.GetValue(value);
}
