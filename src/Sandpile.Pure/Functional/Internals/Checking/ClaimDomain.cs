namespace Sandpile.Pure;

/// <summary>What a check needs to know about the families of a claim.</summary>
/// <param name="Name">Tells them from other families.</param>
/// <param name="IsBySize">Whether they go by m + n alone.</param>
/// <param name="Estimate">About the number of cases of a size, or 0 if that is unknown.</param>
/// <param name="Listing">A digest of the members of a size, in order. The library's own families need none.</param>
internal sealed record ClaimDomain(
    string Name, bool IsBySize, Func<int, int, double> Estimate, Func<int, int, CheckBudget, ulong>? Listing)
{
    /// <summary>A test on a large family is not run outside a shard's blocks; its small sizes identify it.</summary>
    private const double MostDigested = 1e4;

    public static ClaimDomain Of<T>(Family<T> family) => new(
        family.Origin.Lineage + (family.Origin.IsBySize ? ", by size" : ""),
        family.Origin.IsBySize,
        family.Rules.Estimate,
        family.Origin.Maker == Maker.Library ? null : (m, n, meter) => DigestOf(family, m, n, meter));

    public ClaimDomain Onto(ClaimDomain other) => new(
        $"{Name}; onto the {other.Name}",
        IsBySize,
        (m, n) => Math.Max(Estimate(m, n), other.Estimate(m, n)),
        Listing is null || other.Listing is null
            ? Listing ?? other.Listing
            : (m, n, meter) => Digest.Then(Listing(m, n, meter), other.Listing(m, n, meter)));

    private static ulong DigestOf<T>(Family<T> family, int m, int n, CheckBudget meter) =>
        family.Rules.Estimate(m, n) > MostDigested
            ? 0
            : meter.Members(family, m, n).Select(member => Digest.Of(member)).Aggregate(0UL, Digest.Then);
}
