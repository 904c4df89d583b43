using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>The kernel for an array or a list of plain numbers, which it copies and compares as one block.</summary>
internal sealed record Flat(Type[] Types, Func<object, Array> Copy, Func<object, object, bool> HaveSameBits)
{
    // They are named one by one, as Native AOT cannot make generic code while it runs.
    private static readonly Flat[] Kinds =
        [For<int>(), For<long>(), For<short>(), For<byte>(), For<char>(), For<bool>(), For<double>()];

    public static Flat? Of(Type type) => Array.Find(Kinds, kind => kind.Types.Contains(type));

    private static Flat For<T>()
        where T : unmanaged => new(
        [typeof(T[]), typeof(List<T>)],
        items => Span<T>(items).ToArray(),
        (these, those) => MemoryMarshal.AsBytes(Span<T>(these)).SequenceEqual(MemoryMarshal.AsBytes(Span<T>(those))));

    private static Span<T> Span<T>(object items) =>
        items.GetType() == typeof(T[]) ? (T[])items : CollectionsMarshal.AsSpan((List<T>)items);
}
