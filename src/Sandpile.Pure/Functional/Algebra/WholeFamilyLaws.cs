namespace Sandpile.Pure;

// These laws are about all the members of a size at once, so each is a claim already.
public static partial class Law
{
    /// <summary>At each size, a map sends the members of one family to those of another, one to one and onto.</summary>
    public static Claim Bijective<A, B>(string name, Func<A, B> map, Family<A> from, Family<B> onto) =>
        Bijective(name, map, from, onto, comparer: null);

    /// <summary>At each size, a map is one to one and onto, where a comparer says which images are the same.</summary>
    public static Claim Bijective<A, B>(
        string name, Func<A, B> map, Family<A> from, Family<B> onto, IEqualityComparer<B>? comparer)
    {
        BijectionCheck<A, B> matching = new(map, from, onto, comparer);
        return SizeBySize(name, matching.Domain, matching.Check);
    }

    /// <summary>
    /// At each size, an Iso's <c>To</c> is one to one and onto, and its <c>From</c> is the inverse of that. Between the
    /// library's families the check needs no memory, and splits across threads and shards.
    /// </summary>
    public static Claim Bijective<A, B>(string name, Iso<A, B> iso, Family<A> from, Family<B> onto)
    {
        BijectionCheck<A, B> matching = new(iso.To, from, onto, comparer: null) { BothWays = iso };
        if (!from.Origin.HasQuickMembership || !onto.Origin.HasQuickMembership)
            return SizeBySize(name, matching.Domain, matching.Check);
        return new(name, matching.Domain, new RoundTrips<A, B>(iso, matching).Blocks) { Dealing = 2 };
    }

    /// <summary>At each size, two statistics take each value equally often on a family.</summary>
    public static Claim Equidistributed<A, S>(string name, Family<A> family, Func<A, S> first, Func<A, S> second) =>
        Equidistributed(name, family, first, second, comparer: null);

    /// <summary>At each size, two statistics take each value equally often, as a comparer tells values apart.</summary>
    public static Claim Equidistributed<A, S>(
        string name, Family<A> family, Func<A, S> first, Func<A, S> second, IEqualityComparer<S>? comparer)
    {
        EquidistributionCheck<A, A, S> census = new(family, first, other: null, second, comparer);
        return SizeBySize(name, ClaimDomain.Of(family), census.Check);
    }

    /// <summary>At each size, a statistic on one family takes each value as often as one on another family.</summary>
    public static Claim Equidistributed<A, B, S>(
        string name, Family<A> family, Func<A, S> first, Family<B> other, Func<B, S> second)
    {
        (family, other) = family.AlignedWith(other);
        EquidistributionCheck<A, B, S> census = new(family, first, other, second, comparer: null);
        return SizeBySize(name, ClaimDomain.Of(family).Onto(ClaimDomain.Of(other)), census.Check);
    }

    private static Claim SizeBySize(string name, ClaimDomain domain, Func<int, int, CheckBudget, Outcome> check) =>
        new(name, domain, (m, n, meter) => [new(() => check(m, n, meter))]);
}
