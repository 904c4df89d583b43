using System.Numerics;
using Fractions;

namespace Sandpile.Pure;

/// <summary>
/// The number (High + Low)·2^Exponent, which is not negative. It has 76 bits where a double has 53, and does not
/// underflow. High is 0 or in [1, 2), and Low is what High leaves out, as in Dekker's double-length arithmetic.
/// </summary>
internal readonly record struct WideFloat(double High, float Low, int Exponent)
{
    /// <summary>2^-76, which bounds the relative error of one operation.</summary>
    public const double Precision = 1.0 / (1L << 38) / (1L << 38);

    /// <summary>A term that is this many bits below another only marks their sum as rounded.</summary>
    private const int WidestGap = 100;

    private const int LeastNormalExponent = -1022;

    public bool FitsDouble => Low == 0 && Exponent >= LeastNormalExponent;

    public static WideFloat Of(double value) =>
        value == 0 ? default : new(Math.ScaleB(value, -Math.ILogB(value)), 0, Math.ILogB(value));

    public static WideFloat Of(Fraction value) => Of(value.Numerator) / Of(value.Denominator);

    public static WideFloat operator +(WideFloat a, WideFloat b)
    {
        if (a.High == 0 || b.High == 0)
            return a.High == 0 ? b : a;
        (WideFloat large, WideFloat small) = a.Exponent >= b.Exponent ? (a, b) : (b, a);
        double scale = PowerOfTwo((int)Math.Max((long)small.Exponent - large.Exponent, -WidestGap));
        double high = large.High + (small.High * scale);
        double roundedOff = (small.High * scale) - (high - large.High);
        return Tidied(high, roundedOff + large.Low + (small.Low * scale), large.Exponent);
    }

    public static WideFloat operator *(WideFloat a, WideFloat b)
    {
        double high = a.High * b.High;
        double roundedOff = Math.FusedMultiplyAdd(a.High, b.High, -high);
        return Tidied(high, roundedOff + (a.High * b.Low) + (a.Low * b.High), checked(a.Exponent + b.Exponent));
    }

    public static WideFloat operator /(WideFloat a, WideFloat b)
    {
        double high = a.High / b.High;
        double remainder = Math.FusedMultiplyAdd(-high, b.High, a.High) + a.Low - (high * b.Low);
        return Tidied(high, remainder / b.High, checked(a.Exponent - b.Exponent));
    }

    public double ToDouble() => Math.ScaleB(High, Exponent);

    // The leading 100 bits, in two halves that each fit a double. The last is set if any later bit is.
    private static WideFloat Of(BigInteger whole)
    {
        const int Half = 50;
        if (whole < 1L << Half)
            return Of((double)(long)whole);
        int dropped = (int)whole.GetBitLength() - (2 * Half);
        BigInteger leading = (whole >> dropped) | (BigInteger.TrailingZeroCount(whole) < dropped ? 1 : 0);
        return Tidied((long)(leading >> Half) * PowerOfTwo(Half), (long)(leading & ((1L << Half) - 1)), dropped);
    }

    private static WideFloat Tidied(double large, double small, int exponent)
    {
        double high = large + small;
        if (high == 0)
            return default;
        double low = small - (high - large);
        int shift = Math.ILogB(high);
        double scale = PowerOfTwo(-shift);
        return new(high * scale, (float)(low * scale), checked(exponent + shift));
    }

    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((1023L + exponent) << 52);
}
