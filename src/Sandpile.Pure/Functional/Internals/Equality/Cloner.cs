using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>Makes a copy of the same type, for its Equals to read. What is frozen or far off is shared.</summary>
internal struct Cloner
{
    private Dictionary<object, object>? clones;

    public static object? Of(object? value) => default(Cloner).Clone(value);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    public static extern object Shallow(object value);

    private object? Clone(object? value)
    {
        if (value is null || Anatomy.Of(value) is not { IsFrozen: false, IsOpaque: false } anatomy)
            return value;
        if (clones is not null && (clones.TryGetValue(value, out object? made) || clones.Count >= Copier.MostObjects))
            return made ?? value;
        if (anatomy.Flat is { } flat && value is Array)
            return flat.Copy(value);

        // A blank object is quicker to make, and will do if no field can be hidden, as it may be by Native AOT.
        bool isAllInFields = anatomy.MayLoop && anatomy.IsShallow && RuntimeFeature.IsDynamicCodeSupported;
        object clone = isAllInFields ? anatomy.Type.Zero() : Shallow(value);
        if (clones is not null || !anatomy.IsShallow)
            (clones ??= new(ReferenceEqualityComparer.Instance))[value] = clone;
        if (!anatomy.IsShallow && clone is Array array && anatomy.Type.IsSZArray)
        {
            for (int i = 0; i < array.Length; i++)
                array.SetValue(Clone(array.GetValue(i)), i);
        }
        foreach (Field field in anatomy.Fields)
            field.Info.SetValue(clone, Clone(field.Info.GetValue(value)));
        return clone;
    }
}
