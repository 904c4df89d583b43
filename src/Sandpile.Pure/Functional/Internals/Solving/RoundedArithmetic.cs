using Fractions;

namespace Sandpile.Pure;

/// <summary>Floating point that counts its roundings, and so knows how far they can have moved a result.</summary>
/// <remarks>
/// A rounding scales one weight by nearly 1. Every probability is a ratio of two sums of positive products, in each of
/// which that weight occurs at most once; for a loop, this is the Markov chain tree theorem. So no rounding is ever
/// magnified, however rare an exit or a condition is, and the errors at worst add up.
/// </remarks>
internal sealed class RoundedArithmetic() : Arithmetic<WideFloat>(WideFloat.Of(1.0))
{
    /// <summary>Twice for the two sums of a ratio, and twice for a constant that was rounded before its use.</summary>
    private const double ErrorOfOne = 4 * WideFloat.Precision;

    /// <summary>2^-52: a result is rounded to a double, and so is a sum of results.</summary>
    public const double ErrorOfDoubles = 1.0 / (1L << 52);

    private long roundings;

    /// <summary>A bound on the relative error of any probability found so far, once it is a double.</summary>
    public double Error => roundings == 0 ? 0 : ErrorOfDoubles + (roundings * ErrorOfOne);

    public override WideFloat Of(Fraction chance) => Counted(WideFloat.Of(chance), chance.Denominator.IsPowerOfTwo);

    public override WideFloat Add(WideFloat left, WideFloat right) => Counted(left + right);

    public override WideFloat Multiply(WideFloat left, WideFloat right) => Counted(left * right);

    public override WideFloat Divide(WideFloat left, WideFloat right) => Counted(left / right);

    public override IRow<WideFloat> RowOf(int state, (int To, WideFloat Chance)[] steps) =>
        new Row<WideFloat>(state, steps, this);

    // Nothing has been rounded for as long as every result fits a double.
    private WideFloat Counted(WideFloat result, bool mayBeExact = true)
    {
        if (roundings > 0 || !mayBeExact || !result.FitsDouble)
            roundings++;
        return result;
    }
}
