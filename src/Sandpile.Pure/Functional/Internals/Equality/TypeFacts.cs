using System.Collections;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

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

    public static bool IsTuple(this Type type) =>
        type.IsAssignableTo(typeof(ITuple)) && type.Assembly == typeof(ITuple).Assembly;

    public static Type? Interface(this Type type, Type generic) =>
        type.GetInterfaces().FirstOrDefault(face => face.Is(generic));

    public static FieldInfo[] AllFields(this Type type) =>
        [.. type.Lineage().Reverse().SelectMany(level => level.GetFields(Declared))];

    /// <summary>F# writes a structural <c>Equals</c> for its types, which is as good as one written by hand.</summary>
    public static bool HasOwnEquals(this Type type) =>
        type.IsEnum
        || (type.IsAssignableTo(typeof(IStructuralEquatable)) && !type.IsArray)
        || (type.IsValueType && type.AllFields().Length == 0)
        || type.Methods(nameof(Equals)).Any(method => !method.IsGenerated());

    /// <summary>Whether it has an <c>Equals</c> at all, written by hand or by the compiler.</summary>
    public static bool OverridesEquals(this Type type) => type.Methods(nameof(Equals)).Any();

    public static bool HasOwnHash(this Type type) => type.Methods(nameof(GetHashCode)).Any();

    public static bool HasOwnText(this Type type) =>
        type.IsEnum || type.Methods(nameof(ToString)).Any(method => !method.IsGenerated());

    public static bool HasFinalizer(this Type type) => type.Methods("Finalize").Any();

    /// <summary>The <c>Equals</c> of <c>IEquatable</c>, which a class may have without overriding the other.</summary>
    public static MethodInfo? TypedEquals(this Type type) =>
        type.GetInterfaces().FirstOrDefault(face => face.IsEquatableWith(type))?.GetMethod(nameof(Equals));

    public static bool IsCollection(this Type type) =>
        type.Interface(typeof(IEnumerable<>)) is not null
        || type.IsAssignableTo(typeof(IList))
        || type.IsAssignableTo(typeof(IDictionary))
        || type == typeof(BitArray);

    public static bool KnowsItsCount(this Type type) => type.IsAssignableTo(typeof(ICollection));

    public static bool IsInlineArray(this Type type) => type.IsDefined(typeof(InlineArrayAttribute));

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

    /// <summary>The default of a struct.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor is run.")]
    public static object ZeroValue(this Type type) => RuntimeHelpers.GetUninitializedObject(type);

    public static object? Read(this Type type, string property, object value) =>
        type.GetProperty(property)!.GetValue(value);

    public static object Call(this object value, string method) =>
        value.GetType().GetMethod(method, Declared, Type.EmptyTypes)!.Invoke(value, null)!;

    /// <summary>A method such as <c>Parse(string)</c>.</summary>
    public static MethodInfo? Static(this Type type, string name, params Type[] parameters) =>
        type.GetMethod(name, BindingFlags.Public | BindingFlags.Static, parameters);

    /// <summary>Such as <c>List&lt;Int32&gt;</c>.</summary>
    public static string ShortName(this Type type) => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(ShortName))}>"
        : type.Name;

    private static bool IsEquatableWith(this Type face, Type type) =>
        face.Is(typeof(IEquatable<>)) && type.IsAssignableTo(face.GenericTypeArguments[0]);

    // F# makes such a class for a sequence expression.
    private static bool IsItsOwnCursor(this Type type) =>
        type.IsAssignableTo(typeof(IEnumerator)) && type.BaseType!.IsCollection();

    // An explicit implementation of an interface has a name such as "System.IEquatable<T>.Equals".
    private static IEnumerable<MethodInfo> Methods(this Type type, string name) =>
        from level in type.Lineage()
        from method in level.GetMethods(Declared)
        where method.IsVirtual && method.Name.Split('.')[^1] == name && !level.IsAssignableTo(typeof(Array))
        select method;

    private static IEnumerable<Type> Lineage(this Type type) => Sequences
        .Iterate<Type?>(type, level => level!.BaseType)
        .TakeWhile(level => level is not null && level != typeof(object) && level != typeof(ValueType))
        .OfType<Type>();
}
