namespace Sandpile.Pure;

/// <summary>A sum of doubles that keeps what it rounds off, so that a million terms lose no more than one.</summary>
internal readonly record struct CompensatedSum(double Value, double RoundedOff = 0)
{
    // Knuth's two-sum, which finds the error of an addition exactly.
    public static CompensatedSum operator +(CompensatedSum left, double term)
    {
        double sum = left.Value + term;
        double termPart = sum - left.Value;
        double error = left.Value - (sum - termPart) + (term - termPart) + left.RoundedOff;
        double value = sum + error;
        return double.IsFinite(sum) ? new(value, error - (value - sum)) : new(sum);
    }

    public static double Of(IEnumerable<double> terms) =>
        terms.Aggregate(default(CompensatedSum), (total, term) => total + term).Value;
}
