using Fractions;

namespace Sandpile.Pure;

/// <summary>How to weigh paths: chances multiply along a path, and add over the paths that end alike.</summary>
internal sealed record Arithmetic<W>(
    Func<Fraction, W> Of, Func<W, W, W> Add, Func<W, W, W> Multiply, Func<W, W, W> Divide)
{
    public W One { get; } = Of(Fraction.One);

    /// <summary>The outcomes, of which there must be some, with their weights scaled to a sum of 1.</summary>
    public (A Value, W Weight)[] Normalised<A>(IEnumerable<(A Value, W Weight)> outcomes)
    {
        (A Value, W Weight)[] all = [.. outcomes];
        W total = all.Select(outcome => outcome.Weight).Aggregate(Add);
        return [.. all.Select(outcome => (outcome.Value, Divide(outcome.Weight, total)))];
    }
}
