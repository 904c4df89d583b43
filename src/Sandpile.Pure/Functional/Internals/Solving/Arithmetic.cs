using Fractions;

namespace Sandpile.Pure;

/// <summary>
/// How to weigh paths: chances multiply along a path, add over the paths that end alike, and are divided by the
/// chance of a condition. Nothing is ever subtracted.
/// </summary>
internal abstract class Arithmetic<W>(W one)
{
    public W One => one;

    public abstract W Of(Fraction chance);

    public abstract W Add(W left, W right);

    public abstract W Multiply(W left, W right);

    public abstract W Divide(W left, W right);

    /// <summary>The steps out of a state, in the form that suits these numbers.</summary>
    public abstract IRow<W> RowOf(int state, (int To, W Chance)[] steps);

    /// <summary>The outcomes, of which there must be some, with their weights scaled to a sum of 1.</summary>
    public (A Value, W Weight)[] Normalised<A>(IEnumerable<(A Value, W Weight)> outcomes)
    {
        (A Value, W Weight)[] all = [.. outcomes];
        W total = all.Select(outcome => outcome.Weight).Aggregate(Add);
        return [.. all.Select(outcome => (outcome.Value, Divide(outcome.Weight, total)))];
    }
}

internal sealed class ExactArithmetic() : Arithmetic<Fraction>(Fraction.One)
{
    public override Fraction Of(Fraction chance) => chance;

    public override Fraction Add(Fraction left, Fraction right) => left + right;

    public override Fraction Multiply(Fraction left, Fraction right) => left * right;

    public override Fraction Divide(Fraction left, Fraction right) => left / right;

    public override IRow<Fraction> RowOf(int state, (int To, Fraction Chance)[] steps) => new FractionRow(state, steps);
}
