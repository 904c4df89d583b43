namespace Sandpile.Pure;

/// <summary>How slowly the Markov chain forgets its state, and so how long a run must be.</summary>
/// <remarks>
/// A run cannot tell this from its own steps: one that is far too short sits still, and looks settled. So the length
/// comes from the size and p alone.
/// </remarks>
internal static class ChainMixing
{
    /// <summary>Batches this many relaxation times long have means that are nearly independent.</summary>
    /// <remarks>With 3, the standard error at (3,20) is an eighth too small.</remarks>
    private const int RelaxationsInBatch = 5;

    /// <summary>More than any run can take, and small enough that a warm-up and its steps can be added.</summary>
    private const double MostSteps = 1e18;

    /// <summary>The steps that give a full set of batches, each long enough to forget the one before.</summary>
    public static long Steps(int m, int n, Probability p)
    {
        double batch = Math.Max(ChainMean.MostBatches, RelaxationsInBatch * RelaxationTime(m, n, p.Roughly));
        return RoundedUp(ChainMean.MostBatches * (double)RoundedUp(batch));
    }

    /// <summary>The steps that forget a start, and that leave ample time to fill it with grains, one a step.</summary>
    public static long WarmUp(StableConfiguration start, Probability p)
    {
        double room = (start.M * (start.N - 1.0)) - start.Level;
        return RoundedUp(Math.Max(2 * room, RelaxationsInBatch * RelaxationTime(start.M, start.N, p.Roughly)));
    }

    /// <summary>About how many steps the slowest part of the state takes to lose a factor e of its memory.</summary>
    /// <remarks>
    /// A toppling takes about p times its degree from a vertex, so a height goes round a circle of that length. The
    /// vertices of a side go round together, and only chance moves them apart: the added grains, and the coins. At
    /// p = 1 the time is (m+n)·max(m+1, n)²/(2π²), and m+n more for a grain to fall on a given vertex.
    /// </remarks>
    private static double RelaxationTime(double m, double n, double p)
    {
        // A tree has one recurrent state, and so nothing to remember.
        if (m == 0 || n == 1)
            return m + n;

        // In a step about 1/p grains are offered along the edges each way at a top vertex, and m/(np) at a bottom one.
        double ofGrains = 1 / (m + n);
        double top = TimeToSpread(circle: p * n, variance: ofGrains + (2 * (1 - p)));
        double bottom = TimeToSpread(circle: p * (m + 1), variance: ofGrains + ((1 - p) * ((2 * m) + 1) / n));
        return m + n + Math.Max(top, bottom);
    }

    /// <summary>The relaxation time of a random walk on a circle, from the variance of one step.</summary>
    private static double TimeToSpread(double circle, double variance) =>
        circle * circle / (2 * Math.PI * Math.PI * variance);

    /// <summary>Two significant digits, as the estimate is worth no more.</summary>
    private static long RoundedUp(double estimate)
    {
        long steps = (long)Math.Ceiling(Math.Min(estimate, MostSteps));
        long unit = 1;
        while (steps / unit >= 100)
            unit *= 10;
        return (steps + unit - 1) / unit * unit;
    }
}
