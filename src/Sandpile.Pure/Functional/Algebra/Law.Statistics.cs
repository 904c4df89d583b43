namespace Sandpile.Pure;

// A named statistic goes wherever its function does.
public static partial class Law
{
    /// <summary>Two named statistics have the same value.</summary>
    public static Law<A> Agree<A>(string name, Statistic<A> left, Statistic<A> right) =>
        Agree<A, long>(name, left.Of, right.Of);

    /// <summary>A map carries one named statistic to another.</summary>
    public static Law<A> Preserves<A, B>(string name, Func<A, B> map, Statistic<A> before, Statistic<B> after) =>
        Preserves<A, B, long>(name, map, before.Of, after.Of);

    /// <summary>A bijection carries one named statistic to another.</summary>
    public static Law<A> Preserves<A, B>(string name, Iso<A, B> iso, Statistic<A> before, Statistic<B> after) =>
        Preserves<A, B, long>(name, iso, before.Of, after.Of);

    /// <summary>A bijection carries a named statistic to a function of the image.</summary>
    public static Law<A> Preserves<A, B>(string name, Iso<A, B> iso, Statistic<A> before, Func<B, long> after) =>
        Preserves<A, B, long>(name, iso, before.Of, after);

    /// <summary>A bijection carries a function of the input to a named statistic.</summary>
    public static Law<A> Preserves<A, B>(string name, Iso<A, B> iso, Func<A, long> before, Statistic<B> after) =>
        Preserves<A, B, long>(name, iso, before, after.Of);

    /// <summary>At each size, two named statistics take each value equally often on a family.</summary>
    public static Claim Equidistributed<A>(string name, Family<A> family, Statistic<A> first, Statistic<A> second) =>
        Equidistributed<A, long>(name, family, first.Of, second.Of);

    /// <summary>At each size, two named statistics take each value equally often, each on its own family.</summary>
    public static Claim Equidistributed<A, B>(
        string name, Family<A> family, Statistic<A> first, Family<B> other, Statistic<B> second) =>
        Equidistributed<A, B, long>(name, family, first.Of, other, second.Of);
}
