using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>Content equality for the arrays inside values, written once.</summary>
internal static class Content
{
    /// <summary>Hands over an array without a copy. Nobody may write to it afterwards.</summary>
    public static ImmutableArray<T> Freeze<T>(this T[] items) => ImmutableCollectionsMarshal.AsImmutableArray(items);

    /// <summary>What the field of a <c>default</c> value stands for.</summary>
    public static ImmutableArray<T> Or<T>(this ImmutableArray<T> items, ImmutableArray<T> whenDefault) =>
        items.IsDefault ? whenDefault : items;

    public static bool SameAs<T>(this ImmutableArray<T> left, ImmutableArray<T> right)
        where T : unmanaged => Bytes(left).SequenceEqual(Bytes(right));

    public static int Hash<T>(ImmutableArray<T> first, ImmutableArray<T> second = default)
        where T : unmanaged
    {
        HashCode hash = default;
        hash.Add(first.Length);
        hash.AddBytes(Bytes(first));
        hash.AddBytes(Bytes(second));
        return hash.ToHashCode();
    }

    private static ReadOnlySpan<byte> Bytes<T>(ImmutableArray<T> items)
        where T : unmanaged => MemoryMarshal.AsBytes(items.AsSpan());
}
