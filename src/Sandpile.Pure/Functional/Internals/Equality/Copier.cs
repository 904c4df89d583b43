using System.Collections;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>The walk that copies a value to a <see cref="Snapshot"/>. Each use says only where it stops.</summary>
internal abstract class Copier
{
    /// <summary>A class may point to a huge graph, so a walk that can stop reads only this many objects.</summary>
    public const int MostObjects = 1_000;

    public object? Copy(object? value)
    {
        if (value is null or int or long or bool or string or Snapshot or Judged || value == Snapshot.Unseen)
            return value;
        Anatomy anatomy = Anatomy.Of(value);
        if (!anatomy.IsShallow)
            RuntimeHelpers.EnsureSufficientExecutionStack();
        return Copy(value, anatomy);
    }

    protected abstract object? Copy(object value, Anatomy anatomy);

    /// <summary>Copies the parts. A collection that knows its count is read whole, and any other may be cut.</summary>
    protected Snapshot Open(object value, Anatomy anatomy, int mostItems)
    {
        if (anatomy.Flat is { } flat)
            return new(value, anatomy, flat.Copy(value));
        if (anatomy.Items is not { } items)
            return OpenFields(value, anatomy, (field, owner) => field.Read(owner));
        int most = value is ICollection ? int.MaxValue : mostItems;
        object?[] parts = [.. items(value).Take(most).Select(Copy)];
        return new(value, anatomy, parts) { IsCut = parts.Length == most };
    }

    protected Snapshot OpenFields(object value, Anatomy anatomy, Func<Field, object, object?> read, Judged? by = null)
    {
        object?[] parts = new object?[anatomy.Fields.Length];
        for (int i = 0; i < parts.Length; i++)
            parts[i] = Copy(read(anatomy.Fields[i], value));
        return new(value, anatomy, parts, clone: by);
    }
}
