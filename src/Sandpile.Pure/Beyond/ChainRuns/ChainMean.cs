using static System.FormattableString;

namespace Sandpile.Pure;

/// <summary>The mean of a quantity over a run of the Markov chain, and how far it can be trusted.</summary>
/// <remarks>
/// Steps are not independent, so the error comes from batch means: the run is cut into up to 32 stretches, and
/// their means are taken as independent.
/// </remarks>
public readonly partial record struct ChainMean
{
    private const int MostBatches = 32;

    /// <summary>Three standard deviations above what 32 independent batches give.</summary>
    private const double MostCorrelation = 0.5;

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
    /// Whether each batch is plainly like the one before. Then the run is too short or has not warmed up, and
    /// <see cref="StandardError"/> is too small. False is no proof of the opposite.
    /// </summary>
    public bool Drifts { get; }

    /// <summary>Such as <c>2.5 ± 0.01</c>.</summary>
    public override string ToString() =>
        StandardError is { } error ? Invariant($"{Value} ± {error:G2}") : Invariant($"{Value}");

    /// <summary>The lengths of the batches of a run: as many as each is long, up to the limit.</summary>
    internal static long[] BatchLengths(long steps)
    {
        int batches = (int)Math.Min(MostBatches, Math.Sqrt(steps));
        return [.. Enumerable.Range(0, batches).Select(batch => (steps / batches) + (batch < steps % batches ? 1 : 0))];
    }

    internal static ChainMean Of(double mean, double[] batchMeans)
    {
        int batches = batchMeans.Length;
        double centre = batchMeans.Average();
        double[] deviations = [.. batchMeans.Select(batchMean => batchMean - centre)];
        double squares = deviations.Sum(deviation => deviation * deviation);
        double neighbours = deviations.Zip(deviations.Skip(1), (one, next) => one * next).Sum();
        double? error = batches > 1 ? Math.Sqrt(squares / (batches - 1) / batches) : null;
        return new(mean, error, drifts: neighbours > MostCorrelation * squares);
    }
}
