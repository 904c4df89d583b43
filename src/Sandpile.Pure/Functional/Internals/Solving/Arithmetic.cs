using Fractions;

namespace Sandpile.Pure;

/// <summary>How to weigh paths: chances multiply along a path, and add over the paths that end alike.</summary>
internal sealed record Arithmetic<W>(Func<Fraction, W> Of, Func<W, W, W> Add, Func<W, W, W> Multiply)
{
    public W One { get; } = Of(Fraction.One);
}
