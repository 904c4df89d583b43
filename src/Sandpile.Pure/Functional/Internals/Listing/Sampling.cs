using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Finds a uniform member of a family: by its sampler, by listing it, or by rejection.</summary>
internal class Sampling(Budget budget)
{
    /// <summary>The place of a refusal that says that nearly all candidates were rejected.</summary>
    public const string Rejection = "rejection";

    private const int MostCandidates = 2_000;

    /// <summary>Up to this m + n, a size whose candidates were all rejected is worth a short listing.</summary>
    private const int SmallSize = 32;

    private static readonly Budget ShortListing = Budget.Times(1e-4);

    public Rand<T> Member<T>(Family<T> family, int m, int n)
    {
        if (Limits.CheckSize(m, n) is { } violation)
            return Rand.Refuse<T>(violation);
        if (family.Rules.Sample is { } sampler)
            return sampler(m, n, this);

        // Listing comes first wherever it is allowed, since stored seeds mean a place in the list.
        if (family.Wider is { } wider && !(family.Rules.HasEstimate(m, n) && MayList(family, m, n)))
            return ByRejection(family, wider, m, n);
        return Rand.From(BlockLengths(family, m, n)).Bind(lengths => ByPlace(family, m, n, lengths));
    }

    /// <summary>A member of any (m, n) with the same sum as this one.</summary>
    public virtual Rand<T> Joined<T>(Family<T> family, int m, int n) => Rand
        .From(new JoinedSizes<T>(family).Starts(m + n, budget: default))
        .Bind(starts => InProportion(family, m + n, starts));

    protected virtual bool MayList<T>(Family<T> family, int m, int n) =>
        new Listing<T>(family, m, n, budget).Refusal is null;

    protected virtual Either<Violation, long[]> BlockLengths<T>(Family<T> family, int m, int n) =>
        new Listing<T>(family, m, n, budget).BlockLengths();

    /// <summary>First an (m, n) in proportion to its count, and then a member of that.</summary>
    protected Rand<T> InProportion<T>(Family<T> family, int size, BigInteger[] starts) => starts[^1].IsZero
        ? Rand.Refuse<T>(Empty(family, Extent.Joined(size)))
        : from place in Below(starts[^1])
          let m = JoinedSizes<T>.PartAt(starts, place)
          from member in Member(family, m, size - m)
          select member;

    private static Rand<T> ByPlace<T>(Family<T> family, int m, int n, long[] lengths)
    {
        long[] starts = [.. lengths.Running(0L, (start, length) => start + length)];
        long count = starts[^1];
        if (count == 0)
            return Rand.Refuse<T>(Empty(family, family.SizeAt(m, n)));
        if (Limits.CheckRange("the number of members", count, 1, int.MaxValue) is { } tooMany)
            return Rand.Refuse<T>(tooMany);
        return from place in Rand.Below((int)count)
               let block = Array.FindLastIndex(starts, start => start <= place)
               select family.Rules.Blocks(m, n).ElementAt(block).ElementAt(place - (int)starts[block]);
    }

    private Rand<T> ByRejection<T>(Family<T> family, Candidates<T> wider, int m, int n)
    {
        Rand<T> candidate = Member(wider.Family, m, n);
        return Try(MostCandidates);

        Rand<T> Try(int left) => left == 0
            ? LastResort()
            : candidate.Bind(drawn => wider.Keeps(drawn) ? Rand.Return(drawn) : Try(left - 1));

        // Only a listing can tell a size that has no member from one whose members are rare.
        Rand<T> LastResort() => m + n <= SmallSize
            && new Listing<T>(family, m, n, ShortListing).BlockLengths().TryGet(out var lengths, out _)
                ? ByPlace(family, m, n, lengths)
                : Rand.Refuse<T>(NearlyAllRejected(family, wider.Family, family.SizeAt(m, n)));
    }

    private static Rand<BigInteger> Below(BigInteger bound)
    {
        Rand<BigInteger> drawn = Rand
            .Coins((int)(bound - 1).GetBitLength())
            .Select(bits => bits.Aggregate(BigInteger.Zero, (number, bit) => 2 * number + (bit ? 1 : 0)));
        return Rand.Until(bound, number => number < bound, _ => drawn);
    }

    private static Violation Empty(object family, Extent size)
    {
        string where = size.IsJoined ? $"{size}" : $"size {size}";
        return Violation.Of(Condition.NonEmpty, $"{family}", $"there are no {family} of {where}");
    }

    private static Violation NearlyAllRejected(object family, object wider, Extent size)
    {
        string tried = $"none of {MostCandidates} random {wider} at {size} was one of the {family}";
        string advice = "use smaller sizes, or give the family a sampler with SampledBy";
        return Violation.Of(Condition.NonEmpty, Rejection, $"nearly all are rejected: {tried}; {advice}");
    }
}
