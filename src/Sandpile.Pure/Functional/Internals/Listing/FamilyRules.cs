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
    Func<int, int, Rand<T>>? Sample = null)
{
    /// <summary>A member's place in the listing, from 0, where there is a better way than listing.</summary>
    public Func<int, int, T, Budget, Either<Violation, BigInteger>>? Rank { get; init; }

    /// <summary>The member at a place that is known to be in range, where there is a better way than listing.</summary>
    public Func<int, int, BigInteger, Budget, Either<Violation, T>>? Unrank { get; init; }

    /// <summary>Each member with each member of another family, of the same size.</summary>
    public FamilyRules<(T, B)> Times<B>(FamilyRules<B> other) => new(
        (m, n, pair) => Contains(m, n, pair.Item1) && other.Contains(m, n, pair.Item2),
        (m, n) => Blocks(m, n).Select(block => block.SelectMany(_ => other.Members(m, n), (a, b) => (a, b))),
        (m, n) => Estimate(m, n) * other.Estimate(m, n),
        Sample: (m, n) => from a in Sample!(m, n) from b in other.Sample!(m, n) select (a, b));

    public IEnumerable<T> Members(int m, int n) => Blocks(m, n).SelectMany(block => block);
}
