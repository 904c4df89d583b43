namespace Sandpile.Pure;

// These laws are about all the members of a size at once, so each is a claim already.
public static partial class Law
{
    /// <summary>At each size, a map sends the members of one family to those of another, one to one and onto.</summary>
    public static Claim Bijective<A, B>(string name, Func<A, B> map, Family<A> from, Family<B> onto) =>
        Bijective(name, map, from, onto, comparer: null);

    /// <summary>The same, with a comparer that says when two images are the same.</summary>
    public static Claim Bijective<A, B>(
        string name, Func<A, B> map, Family<A> from, Family<B> onto, IEqualityComparer<B>? comparer)
    {
        BijectionCheck<A, B> matching = new(map, from, onto, comparer);
        return new(name, matching.Domain, (m, n, meter) => [new(() => matching.Check(m, n, meter))]);
    }

    /// <summary>The same for an Iso. Between the library's families it needs no memory, and splits up.</summary>
    public static Claim Bijective<A, B>(string name, Iso<A, B> iso, Family<A> from, Family<B> onto)
    {
        if (!from.Origin.HasQuickMembership || !onto.Origin.HasQuickMembership)
            return Bijective<A, B>(name, iso.To, from, onto);
        BijectionCheck<A, B> matching = new(iso.To, from, onto, comparer: null);
        return new(name, matching.Domain, new RoundTrips<A, B>(iso, matching).Blocks) { Dealing = 2 };
    }

    /// <summary>At each size, two statistics take each value equally often on a family.</summary>
    public static Claim Equidistributed<A, S>(string name, Family<A> family, Func<A, S> first, Func<A, S> second) =>
        Equidistributed(name, family, first, second, comparer: null);

    /// <summary>The same, with a comparer that says when two values are the same.</summary>
    public static Claim Equidistributed<A, S>(
        string name, Family<A> family, Func<A, S> first, Func<A, S> second, IEqualityComparer<S>? comparer)
    {
        EquidistributionCheck<A, S> census = new(family, first, second, comparer);
        return new(name, ClaimDomain.Of(family), (m, n, meter) => [new(() => census.Check(m, n, meter))]);
    }
}
