using System.Numerics;
using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The types whose values can never change. Nothing guards them, so the guards cost them nothing.</summary>
internal static class Frozen
{
    private static readonly Type[] Numbers = [typeof(decimal), typeof(BigInteger), typeof(Fraction)];

    /// <summary>Containers that are frozen if what they hold is.</summary>
    private static readonly Type[] Containers =
    [
        typeof(ImmutableArray<>), typeof(ImmutableList<>), typeof(ImmutableStack<>),
        typeof(ImmutableSortedDictionary<,>), typeof(Either<,>), typeof(Option<>),
    ];

    /// <summary>Whether everything that a variable of this type can hold is frozen.</summary>
    public static bool AreAll(Type type, params Type[] within) => type.HasNoUnknownSubtype() && Is(type, within);

    /// <summary>Whether an object of exactly this type is frozen, if the types that it is within are.</summary>
    public static bool Is(Type type, params Type[] within)
    {
        const int DeepestNesting = 32;
        if (type.IsPrimitive || type.IsEnum || type == typeof(string) || Numbers.Contains(type))
            return true;
        if (within.Contains(type))
            return true;
        if (type.IsArray || type.IsInlineArray() || type == typeof(Sides))
            return false;
        if (type.IsOnlyItsItems() && !Containers.Any(type.Is))
            return false;
        if (within.Length > DeepestNesting)
            return false;
        Type[] inner = [.. within, type];
        if (type.IsOurs() || Containers.Any(type.Is))
            return type.GetGenericArguments().All(held => AreAll(held, inner));

        // A struct is copied as it is passed, so a function cannot assign to the caller's fields.
        return type.AllFields().All(field => (field.IsInitOnly || type.IsValueType) && AreAll(field.FieldType, inner));
    }
}

/// <summary>The same facts as constants, which the compiler folds away.</summary>
internal static class Frozen<T>
{
    public static readonly bool Always = Frozen.AreAll(typeof(T));

    /// <summary>Whether <c>Equals</c> and <c>GetHashCode</c> can be used as they are.</summary>
    public static readonly bool AndComparable = Always && ComparesByContent(typeof(T));

    private static bool ComparesByContent(Type type) => type switch
    {
        _ when type.IsPrimitive || type.IsEnum || type == typeof(string) || type == typeof(BigInteger) => true,
        _ when type.IsOurs() && type.HasOwnEquals() => !type.IsGenericType || type.IsValueType,
        _ when type.IsValueType && (type.IsOurs() || type.IsTuple()) =>
            type.AllFields().All(field => ComparesByContent(field.FieldType)),
        _ => false,
    };
}
