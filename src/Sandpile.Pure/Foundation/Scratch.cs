using System.Buffers;

namespace Sandpile.Pure;

/// <summary>A pooled buffer of zeros. It never outlives the function that rents it, so that function stays pure.</summary>
internal readonly ref struct Scratch
{
    private readonly int[] rented;

    public Scratch(int length)
    {
        rented = ArrayPool<int>.Shared.Rent(length);
        Span = rented.AsSpan(0, length);
        Span.Clear();
    }

    public Span<int> Span { get; }

    public void Dispose() => ArrayPool<int>.Shared.Return(rented);
}
