using System.Buffers;

namespace Sandpile.Pure;

/// <summary>
/// A buffer of zeros, on the caller's stack if it fits and otherwise pooled. It never outlives the caller,
/// so the caller stays pure.
/// </summary>
internal readonly ref struct Scratch
{
    /// <summary>How much stack to offer. At the small sizes of a check, renting costs more than the work.</summary>
    public const int Small = 32;

    private readonly int[]? rented;

    public Scratch(int length, Span<int> stack)
    {
        if (length <= stack.Length)
        {
            Span = stack[..length];
        }
        else
        {
            rented = ArrayPool<int>.Shared.Rent(length);
            Span = rented.AsSpan(0, length);
        }
        Span.Clear();
    }

    public Span<int> Span { get; }

    public void Dispose()
    {
        if (rented is not null)
            ArrayPool<int>.Shared.Return(rented);
    }
}
