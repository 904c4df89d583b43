using System.Collections;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>The questions that sameness asks of a type. All the reflection is here.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Trimmed)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Trimmed)]
internal static class TypeFacts
{
    private const string Trimmed = "A type whose members were trimmed away is compared by its own Equals.";

    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The assemblies whose collections are known to be no more than their items.</summary>
    private static readonly string[] CollectionLibraries =
    [
        "System.Private.CoreLib", "System.Collections", "System.Collections.Concurrent",
        "System.Collections.Immutable", "System.Collections.NonGeneric", "System.Collections.Specialized",
        "System.Linq", "System.Linq.Parallel", "System.Linq.Queryable", "System.ObjectModel", "FSharp.Core",
    ];

    public static bool Is(this Type type, Type generic) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == generic;

    public static bool IsOurs(this Type type) => type.Assembly == typeof(TypeFacts).Assembly;

    // Only the library implements its interfaces.
    public static bool HasNoUnknownSubtype(this Type type) =>
        type.IsSealed || type.GetInterfaces().Append(type).Any(face => face.IsInterface && face.IsOurs());

    public static bool IsTuple(this Type type) =>
        type.IsAssignableTo(typeof(ITuple)) && type.Assembly == typeof(ITuple).Assembly;

    public static bool IsPair(this Type type) =>
        type.Is(typeof(ValueTuple<,>)) || type.Is(typeof(KeyValuePair<,>)) || type == typeof(DictionaryEntry);

    public static Type? Interface(this Type type, Type generic) =>
        type.GetInterfaces().FirstOrDefault(face => face.Is(generic));

    public static FieldInfo[] AllFields(this Type type) =>
        [.. type.Lineage().Reverse().SelectMany(level => level.GetFields(Declared))];

    /// <summary>F# writes a structural <c>Equals</c> for its types, which is as good as one written by hand.</summary>
    public static bool HasOwnEquals(this Type type) =>
        type.IsEnum
        || (type.IsAssignableTo(typeof(IStructuralEquatable)) && !type.IsArray)
        || (type.IsValueType && type.AllFields().Length == 0)
        || type.HasHandwritten(nameof(Equals));

    /// <summary>Whether it has such a method at all, written by hand or by the compiler.</summary>
    public static bool Overrides(this Type type, string method) => type.Methods(method).Any();

    public static bool HasHandwritten(this Type type, string method) => !type.Methods(method).All(IsGenerated);

    /// <summary>A class may have the <c>Equals</c> of <c>IEquatable</c> without the other, and with no hash.</summary>
    public static IEqualityComparer<object?> OwnEquality(this Type type)
    {
        Func<object?, object?, bool> same = Array.Find(type.GetInterfaces(), type.IsEquatableAs) switch
        {
            null => (x, y) => x!.Equals(y),
            var face when RuntimeFeature.IsDynamicCodeSupported =>
                At<Func<object?, object?, bool>>(TypedEquals<int>, face.GenericTypeArguments),
            var face => (x, y) => y!.GetType() == type ? (bool)face.Call(nameof(Equals), x!, y)! : x!.Equals(y),
        };
        bool hashes = type.Overrides(nameof(GetHashCode));
        return EqualityComparer<object?>.Create(same, x => hashes ? x!.GetHashCode() : 0);
    }

    /// <summary>Whether a field is a private <c>Lazy</c> that is kept beside something to work it out from.</summary>
    public static bool IsLazyCache(this Type type, FieldInfo field) =>
        type.Hides(field) && !type.IsFromCollectionLibrary() && !type.AllFields().All(other => type.Hides(other));

    // The field behind a property P is called <P>k__BackingField.
    public static string PlainName(this FieldInfo field) => field.Name.TrimStart('<').Split('>')[0];

    public static bool IsCollection(this Type type) =>
        type.Interface(typeof(IEnumerable<>)) is not null
        || type.IsAssignableTo(typeof(IList))
        || type.IsAssignableTo(typeof(IDictionary))
        || type == typeof(BitArray);

    public static bool IsInlineArray(this Type type) => type.IsDefined(typeof(InlineArrayAttribute));

    /// <summary>Whether it is an inline array, a fixed buffer or a <c>Vector</c>.</summary>
    public static bool DeclaresOnlyItsFirstItem(this Type type) =>
        type.IsValueType && (type.IsInlineArray() || type.StructLayoutAttribute?.Size > 1 || type.Is(typeof(Vector<>)));

    public static object?[] InlineItems(this Type type, object array) =>
        At<Func<object, int, object?[]>>(ReadInline<int, int>, type, type.AllFields()[0].FieldType)
            .Invoke(array, type.GetCustomAttribute<InlineArrayAttribute>()!.Length);

    // These have an Equals, but it compares arrays by reference. To name the types would stop them being trimmed.
    public static bool IsLanguageExtList(this Type type) =>
        type is { Namespace: "LanguageExt", Name: "Seq`1" or "Lst`1" or "Arr`1" or "Que`1" or "Stck`1" };

    public static bool IsLanguageExtSet(this Type type) =>
        type is { Namespace: "LanguageExt", Name: "Set`1" or "HashSet`1" or "Map`2" or "HashMap`2" };

    public static bool IsOnlyItsItems(this Type type) =>
        type.IsCollection()
        && (type.IsArray || type.IsFromCollectionLibrary() || type.IsGenerated() || type.IsItsOwnCursor());

    public static bool IsFromCollectionLibrary(this Type type) =>
        CollectionLibraries.Contains(type.Assembly.GetName().Name);

    /// <summary>A dictionary that is also a list, or says that it is ordered, means its order.</summary>
    public static bool IsUnordered(this Type type)
    {
        Type[] kinds = [typeof(ISet<>), typeof(IReadOnlySet<>), typeof(IReadOnlyDictionary<,>), typeof(ILookup<,>)];
        bool keyed = type.IsAssignableTo(typeof(IDictionary)) || kinds.Any(kind => type.Interface(kind) is not null);
        return keyed && !type.IsAssignableTo(typeof(IList)) && !type.IsAssignableTo(typeof(IOrderedDictionary));
    }

    /// <summary>Whether the compiler wrote it. Its methods for an anonymous type are marked only on the type.</summary>
    public static bool IsGenerated(this MemberInfo member) =>
        member.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false)
        || (member is MethodInfo && member.DeclaringType!.IsGenerated());

    /// <summary>A value whose fields are all zero or null.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor is run.")]
    public static object Zero(this Type type) => RuntimeHelpers.GetUninitializedObject(type);

    [DynamicDependency("get_Value", typeof(Lazy<>))]
    public static object? Call(this Type type, string method, object value, params object[] arguments) =>
        type.GetMethod(method, Declared)!.Invoke(value, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    /// <summary>A method such as <c>Parse(string)</c>.</summary>
    public static MethodInfo? Static(this Type type, string name, params Type[] parameters) =>
        type.GetMethod(name, BindingFlags.Public | BindingFlags.Static, parameters);

    /// <summary>Such as <c>List&lt;Int32&gt;</c>.</summary>
    public static string ShortName(this Type type) => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(ShortName))}>"
        : type.Name;

    // A member that gives a Lazy of this type may give this one, unless it is another field's automatic property.
    private static bool Hides(this Type type, FieldInfo field) =>
        field.IsPrivate && field.FieldType.Is(typeof(Lazy<>)) && !type.AllMethods().Any(method =>
            method.ReturnType == field.FieldType
            && (!method.IsPrivate || method.IsVirtual)
            && (!method.IsGenerated() || method.Name.Split('.')[^1] == $"get_{field.PlainName().Split('.')[^1]}"));

    /// <summary>A generic method again, at other type arguments.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The type arguments need no members.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It throws if the instance was not compiled.")]
    private static F At<F>(F generic, params Type[] types)
        where F : Delegate => generic.Method.GetGenericMethodDefinition().MakeGenericMethod(types).CreateDelegate<F>();

    private static bool TypedEquals<T>(object? x, object? y) =>
        x!.GetType() == y!.GetType() ? ((IEquatable<T>)x).Equals((T)y) : x.Equals(y);

    private static object?[] ReadInline<TArray, TItem>(object array, int length)
        where TArray : struct =>
        [.. MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TArray, TItem>(ref Unsafe.Unbox<TArray>(array)), length)];

    private static bool IsEquatableAs(this Type type, Type face) =>
        face.Is(typeof(IEquatable<>)) && type.IsAssignableTo(face.GenericTypeArguments[0]);

    // F# makes such a class for a sequence expression.
    private static bool IsItsOwnCursor(this Type type) =>
        type.IsAssignableTo(typeof(IEnumerator)) && type.BaseType!.IsCollection();

    // An explicit implementation of an interface has a name such as "System.IEquatable<T>.Equals".
    private static IEnumerable<MethodInfo> Methods(this Type type, string name) =>
        type.AllMethods().Where(method => method.IsVirtual && method.Name.Split('.')[^1] == name);

    private static IEnumerable<MethodInfo> AllMethods(this Type type) =>
        type.IsArray ? [] : type.Lineage().SelectMany(level => level.GetMethods(Declared));

    private static IEnumerable<Type> Lineage(this Type type) => Sequences
        .Iterate<Type?>(type, level => level!.BaseType)
        .TakeWhile(level => level is not null && level != typeof(object) && level != typeof(ValueType))
        .OfType<Type>();
}
