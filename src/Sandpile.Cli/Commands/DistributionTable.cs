using System.CommandLine;

namespace Sandpile.Cli;

/// <summary>The table of a distribution, for <c>stationary</c> and <c>stabilise</c>.</summary>
internal sealed class DistributionTable(Call call)
{
    private readonly Table table = new(call, "configuration", "probability");

    public static Option Numeric =>
        Options.Flag("--numeric", "Give the probability of every outcome in floating point, which reaches further.");

    public void WriteCertain(StableConfiguration c) => table.Row(c, call.Has("--numeric") ? 1.0 : "1");

    public void Write(Func<Distribution<StableConfiguration>> solve)
    {
        foreach (var (c, probability) in ProgressBar.During(call, "solving", _ => solve()))
            table.Row(c, probability);
    }

    /// <summary>The residual goes to standard error, so that the table has the exact one's shape.</summary>
    public void Write(Func<NumericDistribution<StableConfiguration>> solve)
    {
        NumericDistribution<StableConfiguration> solved = ProgressBar.During(call, "solving", _ => solve());
        foreach ((StableConfiguration c, double probability) in solved)
            table.Row(c, probability);
        call.Terminal.Flush();
        call.Terminal.Error.WriteLine(FormattableString.Invariant($"residual {solved.Residual:0.#e0}"));
    }
}
