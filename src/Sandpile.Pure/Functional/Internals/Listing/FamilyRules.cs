using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>What defines a family, for a size that is known to be valid.</summary>
/// <param name="Contains">Whether a value is a member of a size.</param>
/// <param name="Blocks">
/// The members in order, cut into lazy blocks that can be listed independently. A shard or a thread takes
/// whole blocks, so it never pays for the members that it skips.
/// </param>
/// <param name="Estimate">A quick figure, near or above the count, for budgets; 0 if there is none.</param>
/// <param name="Count">The count, where there is a better way than listing.</param>
/// <param name="Sample">A uniform member, where there is a better way than listing.</param>
internal sealed record FamilyRules<T>(
    Func<int, int, T, bool> Contains,
    Func<int, int, IEnumerable<IEnumerable<T>>> Blocks,
    Func<int, int, double> Estimate,
    Func<int, int, Budget, Either<Violation, BigInteger>>? Count = null,
    Func<int, int, Sampling, Rand<T>>? Sample = null)
{
    /// <summary>A member's place in the listing, from 0, where there is a better way than listing.</summary>
    public Func<int, int, T, Budget, Either<Violation, BigInteger>>? Rank { get; init; }

    /// <summary>The member at a place that is known to be in range, where there is a better way than listing.</summary>
    public Func<int, int, BigInteger, Budget, Either<Violation, T>>? Unrank { get; init; }

    /// <summary>Whether the work of listing a size is known beforehand. That of a caller's listing is not.</summary>
    public bool HasEstimate(int m, int n) => Estimate(m, n) > 0;

    public IEnumerable<T> Members(int m, int n) => Blocks(m, n).SelectMany(block => block);
}
