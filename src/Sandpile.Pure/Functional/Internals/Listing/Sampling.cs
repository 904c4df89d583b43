using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Uniform members of a family that has no sampler of its own.</summary>
internal static class Sampling
{
    /// <summary>The place of a refusal that says that nearly all candidates were rejected.</summary>
    public const string Rejection = "rejection";

    private const int MostCandidates = 2_000;

    /// <summary>By listing wherever the budget allows that, since stored seeds mean a place in the list.</summary>
    public static Rand<T> Uniform<T>(Family<T> family, int m, int n, Budget budget)
    {
        Listing<T> listing = new(family, m, n, budget);
        return listing.Refusal is not null && family.Wider is { } wider
            ? ByRejection(family, wider, m, n)
            : Rand.From(listing.BlockLengths()).Bind(lengths => ByPlace(family, m, n, lengths));
    }

    /// <summary>A member of one m + n: first an (m, n) in proportion to its count, and then a member of that.</summary>
    public static Rand<T> Joined<T>(Family<T> family, int size) =>
        from counts in Rand.Sequence(Family<T>.Splits(size).Select(part => Rand.From(family.Count(part.M, part.N))))
        let ends = counts.Running(BigInteger.Zero, BigInteger.Add).Skip(1).ToArray()
        from place in Below(ends[^1])
        let m = ends.Count(end => end <= place)
        from member in family.Sample(m, size - m)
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

    private static Rand<T> ByRejection<T>(Family<T> family, Family<T> wider, int m, int n)
    {
        Rand<T> candidate = wider.Sample(m, n);
        return Try(MostCandidates);

        Rand<T> Try(int left) => left == 0
            ? Rand.Refuse<T>(NearlyAllRejected(family, wider, family.SizeAt(m, n)))
            : candidate.Bind(drawn => family.Rules.Contains(m, n, drawn) ? Rand.Return(drawn) : Try(left - 1));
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
        return Violation.Of(Condition.NonEmpty, Rejection, $"nearly all are rejected: {tried}; use smaller sizes");
    }
}
