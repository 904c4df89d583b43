using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>Which values no later function can tell apart. In doubt, a value is like no other.</summary>
/// <remarks>
/// Equality is not enough: equal sets may list their items in different orders, and 0.0 equals -0.0. So a value
/// is taken apart, field by field, into atoms: bits, strings, the library's own values, and references. Only a
/// struct is taken apart, or a class that cannot change and whose own Equals says that its identity does not
/// matter. An array, a collection or a lazy sequence is a reference, and is never enumerated.
/// </remarks>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A type that shows no fields is like no other.")]
internal sealed class Interchangeable
{
    private const int MostAtoms = 1000;
    private static readonly object Null = new();
    private readonly Dictionary<Type, Shape> shapes = [];

    /// <summary>A key that is equal only for interchangeable values.</summary>
    public object KeyOf(object? value)
    {
        if (AtomOf(value) is { } whole)
            return whole;
        List<object> atoms = [];
        Stack<object?> parts = new([value]);
        while (parts.TryPop(out object? part))
        {
            if (atoms.Count == MostAtoms)
                return new Reference(value!);
            object? atom = AtomOf(part);
            atoms.Add(atom ?? part!.GetType());
            foreach (FieldInfo field in atom is null ? ShapeOf(part!).Fields! : [])
                parts.Push(field.GetValue(part));
        }
        return new Atoms(atoms);
    }

    private static bool HasExactEquality(Type type) =>
        type.IsPrimitive || type.IsEnum || type == typeof(string) || type == typeof(BigInteger) || IsOurValue(type);

    private static bool IsOurValue(Type type) => type.IsValueType && type.IsOurs() && !MayHoldACallersValue(type);

    private static bool MayHoldACallersValue(Type type) =>
        !type.GenericTypeArguments.All(TypeFacts.IsOurs)
        || type.AllFields().Any(field => field.FieldType == typeof(object));

    private static FieldInfo[]? FieldsThatAreAll(Type type)
    {
        FieldInfo[] fields = type.AllFields();
        bool areAll = type.IsValueType
            ? !HoldsMoreThanItsFields(type)
            : type.OverridesEquals() && fields.All(field => field.IsInitOnly);
        return areAll && fields.Length > 0 ? fields : null;
    }

    // An inline array, a fixed buffer and a Vector each declare only their first item.
    private static bool HoldsMoreThanItsFields(Type type) =>
        type.IsInlineArray() || type.StructLayoutAttribute?.Size > 1 || type.Is(typeof(Vector<>));

    /// <summary>The value as one atom, or null if it is to be taken apart.</summary>
    private object? AtomOf(object? value) => value switch
    {
        null => Null,
        double number => (typeof(double), BitConverter.DoubleToInt64Bits(number)),
        float number => (typeof(float), BitConverter.SingleToInt32Bits(number)),
        _ => ShapeOf(value) switch
        {
            { IsAtom: true } => value,
            { Fields: null } => new Reference(value),
            _ => null,
        },
    };

    private Shape ShapeOf(object value)
    {
        Type type = value.GetType();
        if (!shapes.TryGetValue(type, out Shape shape))
        {
            shape = HasExactEquality(type) ? new(IsAtom: true, null) : new(IsAtom: false, FieldsThatAreAll(type));
            shapes.Add(type, shape);
        }
        return shape;
    }

    private readonly record struct Shape(bool IsAtom, FieldInfo[]? Fields);

    private sealed class Reference(object target)
    {
        private object Target => target;

        public override bool Equals(object? obj) => obj is Reference other && ReferenceEquals(target, other.Target);

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(target);
    }

    private sealed class Atoms(List<object> items)
    {
        private List<object> Items => items;

        public override bool Equals(object? obj) => obj is Atoms other && items.SequenceEqual(other.Items);

        public override int GetHashCode() => items.Aggregate(0, HashCode.Combine);
    }
}
