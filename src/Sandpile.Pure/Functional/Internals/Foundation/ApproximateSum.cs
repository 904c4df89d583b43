namespace Sandpile.Pure;

/// <summary>Sums for estimates, which must be quick even over a hundred million terms.</summary>
internal static class ApproximateSum
{
    /// <summary>This many terms are all added. After that, a term stands for a growing stride of them.</summary>
    private const int Exact = 1_000;

    /// <summary>About the sum of a smooth term from <paramref name="first"/> to <paramref name="last"/>.</summary>
    public static double Of(int first, int last, Func<int, double> term, int exact = Exact)
    {
        double sum = 0;
        for (int at = first, stride; at <= last && sum <= Budget.Astronomical; at += stride)
        {
            stride = Math.Min(1 + (at - first) / exact, last - at + 1);
            sum += stride * term(at + stride / 2);
        }
        return sum;
    }
}
