using System.Buffers;

namespace Sandpile.Pure;

/// <summary>A buffer of zeros, on the caller's stack if it fits and otherwise pooled. It never outlives the caller, so the caller stays pure.</summary>
internal readonly ref struct Scratch
{
    /// <summary>How much stack to offer. Exhaustive checks run on small sizes, where renting would cost more than the work.</summary>
    public const int Small = 32;

    private readonly int[]? rented;

    public Scratch(int length, Span<int> stack)
    {
        Span = length <= stack.Length ? stack[..length] : (rented = ArrayPool<int>.Shared.Rent(length)).AsSpan(0, length);
        Span.Clear();
    }

    public Span<int> Span { get; }

    public void Dispose()
    {
        if (rented is not null)
            ArrayPool<int>.Shared.Return(rented);
    }
}
