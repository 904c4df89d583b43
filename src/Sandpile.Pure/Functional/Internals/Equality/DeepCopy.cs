using System.Reflection;

namespace Sandpile.Pure;

/// <summary>Copies an object and what it points to. What is frozen, or far off in a huge graph, is shared.</summary>
internal sealed class DeepCopy
{
    private const int MostObjects = 1_000;

    private static readonly Func<object, object> ShallowCopy = typeof(object)
        .GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic)!
        .CreateDelegate<Func<object, object>>();

    private readonly Dictionary<object, object> copies = new(ReferenceEqualityComparer.Instance);

    public static object? Of(object? value) =>
        value is null || Anatomy.Of(value).IsFrozen ? value : new DeepCopy().Copy(value);

    private object? Copy(object? value)
    {
        if (value is null || Anatomy.Of(value) is not { IsFrozen: false, IsOpaque: false } anatomy)
            return value;
        if (copies.TryGetValue(value, out object? made))
            return made;
        if (copies.Count >= MostObjects)
            return value;
        object copy = ShallowCopy(value);
        copies[value] = copy;
        if (copy is Array array && array.GetType() is { IsSZArray: true } type && !type.GetElementType()!.IsPrimitive)
        {
            for (int i = 0; i < array.Length; i++)
                array.SetValue(Copy(array.GetValue(i)), i);
        }
        foreach (FieldInfo field in anatomy.Fields)
            field.SetValue(copy, Copy(field.GetValue(value)));
        return copy;
    }
}
