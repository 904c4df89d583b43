namespace Sandpile.Pure;

/// <summary>
/// The ways out that a refusal can offer. They name the facade's calls and the tool's flags, of which the rest of this
/// area knows nothing.
/// </summary>
internal static class Advice
{
    public const string ReplayANullResult = "Sandpiles.Replay";

    public const string SampleANullResult =
        "Run(RandomSource.FromSeed(seed)), which gives a pair, or with Sandpiles.Sample";

    /// <summary>How to get a multiple of the default budget or, without one, no limit at all.</summary>
    public static string RaiseTheBudget(double? factor) => factor is { } times
        ? FormattableString.Invariant($"raise it with Budget.Times({times:0}), or --budget {times:0} in the tool")
        : "raise it with Budget.Unlimited, or --budget unlimited in the tool";
}
