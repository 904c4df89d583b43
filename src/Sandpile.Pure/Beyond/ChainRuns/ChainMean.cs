using static System.FormattableString;

namespace Sandpile.Pure;

/// <summary>The mean of a quantity over a run of the Markov chain, and how far it can be trusted.</summary>
/// <remarks>
/// Steps are not independent, so the error comes from batch means: the run is cut into up to 32 stretches, and
/// their means are taken as independent.
/// </remarks>
public readonly partial record struct ChainMean
{
    internal const int MostBatches = 32;

    internal ChainMean(double value, double? standardError, bool drifts)
    {
        Value = value;
        StandardError = standardError;
        Drifts = drifts;
    }

    /// <summary>The mean over the steps.</summary>
    public double Value { get; }

    /// <summary>Its standard error, or null for a run of fewer than four steps.</summary>
    public double? StandardError { get; }

    /// <summary>
    /// Whether the run was too short for a chain that mixes as slowly as this one. Then the mean may still be drifting,
    /// and <see cref="StandardError"/> may be far too small. <see cref="ChainSummary.AdvisedSteps"/> would do.
    /// </summary>
    public bool Drifts { get; }

    /// <summary>The mean and its standard error, such as <c>2.5 ± 0.01</c>.</summary>
    public override string ToString() =>
        StandardError is { } error ? Invariant($"{Value} ± {error:G2}") : Invariant($"{Value}");

    /// <summary>The lengths of the batches of a run: as many as each is long, up to the limit.</summary>
    internal static long[] BatchLengths(long steps)
    {
        int batches = (int)Math.Min(MostBatches, Math.Sqrt(steps));
        return [.. Enumerable.Range(0, batches).Select(batch => (steps / batches) + (batch < steps % batches ? 1 : 0))];
    }

    internal static ChainMean Of(double mean, double[] batchMeans, bool isTooShort)
    {
        int batches = batchMeans.Length;
        double centre = batchMeans.Average();
        double squares = batchMeans.Sum(batchMean => (batchMean - centre) * (batchMean - centre));
        double? error = batches > 1 ? Math.Sqrt(squares / (batches - 1) / batches) : null;
        return new(mean, error, drifts: isTooShort);
    }
}
