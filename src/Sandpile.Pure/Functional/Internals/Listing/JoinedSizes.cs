using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The parts (0, size), (1, size - 1) and so on of a family, laid end to end.</summary>
internal sealed class JoinedSizes<T>(Family<T> family)
{
    public FamilyRules<T> Rules => family.Rules.Count is null ? ByListing : ByListing with
    {
        Count = (m, n, budget) => Starts(m + n, budget).Map(starts => starts[^1]),
        Rank = (m, n, member, budget) => Rank(m + n, member, budget),
        Unrank = (m, n, place, budget) => Unrank(m + n, place, budget),
    };

    private FamilyRules<T> ByListing => new(
        (m, n, value) => Family<T>.Splits(m + n).Any(part => family.Rules.Contains(part.M, part.N, value)),
        (m, n) => Family<T>.Splits(m + n).SelectMany(part => family.Rules.Blocks(part.M, part.N)),
        (m, n) => ApproximateSum.Of(0, m + n - 1, i => family.Rules.Estimate(i, m + n - i)),
        Sample: family.Rules.Sample is null ? null : (m, n, sampling) => sampling.Joined(family, m, n));

    /// <summary>The m of the part that holds a place.</summary>
    public static int PartAt(BigInteger[] starts, BigInteger place) =>
        Array.FindLastIndex(starts, start => start <= place);

    /// <summary>The place at which each part starts, by m, and last the count of them all.</summary>
    public Either<Violation, BigInteger[]> Starts(int size, Budget budget)
    {
        BigInteger[] starts = new BigInteger[size + 1];
        foreach ((int m, int n) in Family<T>.Splits(size))
        {
            if (!family.Count(m, n, budget).TryGet(out BigInteger count, out Violation? refusal))
                return refusal;
            starts[m + 1] = starts[m] + count;
        }
        return starts;
    }

    private Either<Violation, BigInteger> Rank(int size, T member, Budget budget) =>
        from starts in Starts(size, budget)
        let part = Family<T>.Splits(size).First(part => family.Rules.Contains(part.M, part.N, member))
        from rank in family.Rank(part.M, part.N, member, budget)
        select starts[part.M] + rank;

    private Either<Violation, T> Unrank(int size, BigInteger place, Budget budget) =>
        from starts in Starts(size, budget)
        let m = PartAt(starts, place)
        from member in family.Unrank(m, size - m, place - starts[m], budget)
        select member;
}
