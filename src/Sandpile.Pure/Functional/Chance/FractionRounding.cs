using System.Numerics;
using Fractions;

namespace Sandpile.Pure;

/// <summary>Turns an exact probability into a number.</summary>
public static class FractionRounding
{
    private const int BitsAfterPoint = 52;

    /// <summary>The smallest double above 0 is 2 to this power.</summary>
    private const int LeastExponent = -1074;

    /// <summary>
    /// The double that is nearest to a fraction, however long its numerator and denominator are. The fraction's own
    /// <c>ToDouble</c> gives NaN when both have more than 308 digits.
    /// </summary>
    public static double ToNearestDouble(this Fraction fraction)
    {
        if (fraction.Numerator.IsZero || fraction.Denominator.IsZero)
            return (double)fraction.Numerator.Sign / fraction.Denominator.Sign;
        BigInteger top = BigInteger.Abs(fraction.Numerator);
        BigInteger bottom = BigInteger.Abs(fraction.Denominator);
        int lastPlace = Math.Max(FloorOfLog2(top, bottom) - BitsAfterPoint, LeastExponent);
        long digits = lastPlace < 0 ? Rounded(top << -lastPlace, bottom) : Rounded(top, bottom << lastPlace);
        return fraction.Numerator.Sign * fraction.Denominator.Sign * Math.ScaleB(digits, lastPlace);
    }

    private static int FloorOfLog2(BigInteger top, BigInteger bottom)
    {
        int longerBy = (int)(top.GetBitLength() - bottom.GetBitLength());
        return top >> longerBy < bottom ? longerBy - 1 : longerBy;
    }

    /// <summary>The nearest whole number to a quotient, and the even one of two.</summary>
    private static long Rounded(BigInteger top, BigInteger bottom)
    {
        (BigInteger below, BigInteger remainder) = BigInteger.DivRem(top, bottom);
        bool goesUp = 2 * remainder > bottom || (2 * remainder == bottom && !below.IsEven);
        return (long)below + (goesUp ? 1 : 0);
    }
}
