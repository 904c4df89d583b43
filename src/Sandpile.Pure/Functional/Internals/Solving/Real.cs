using Fractions;

namespace Sandpile.Pure;

/// <summary>A double that keeps what its sums round off, so that a million terms lose no more than one does.</summary>
internal readonly struct Real
{
    private const int BitsKept = 64;
    private readonly double sum;
    private readonly double roundedOff;

    private Real(double sum, double roundedOff)
    {
        this.sum = sum;
        this.roundedOff = roundedOff;
    }

    public double Value => sum + roundedOff;

    public static implicit operator Real(double value) => new(value, 0);

    // Knuth's two-sum, which finds the error of an addition exactly.
    public static Real operator +(Real left, Real right)
    {
        double sum = left.sum + right.sum;
        double rightPart = sum - left.sum;
        double error = left.sum - (sum - rightPart) + (right.sum - rightPart);
        return new(sum, left.roundedOff + right.roundedOff + error);
    }

    public static Real operator *(Real left, Real right) => left.Value * right.Value;

    public static double Sum(IEnumerable<double> terms) =>
        terms.Aggregate(default(Real), (total, term) => total + term).Value;

    /// <summary>A positive fraction as a double, even where its two parts are too long for one.</summary>
    public static double Nearest(Fraction fraction)
    {
        long numeratorBits = fraction.Numerator.GetBitLength();
        long denominatorBits = fraction.Denominator.GetBitLength();
        if (Math.Max(numeratorBits, denominatorBits) < BitsKept)
            return (double)(long)fraction.Numerator / (long)fraction.Denominator;
        int shift = (int)(BitsKept + denominatorBits - numeratorBits);
        return Math.ScaleB((double)(UInt128)((fraction.Numerator << shift) / fraction.Denominator), -shift);
    }
}
