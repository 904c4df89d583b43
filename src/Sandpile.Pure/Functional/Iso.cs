using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A bijection: two total functions, each the inverse of the other. Nothing here checks that they
/// are; <c>Law.Bijective</c> and <c>Law.RoundTrip</c> do.
/// </summary>
/// <remarks>Make one with <see cref="Iso.Create"/>, and compose two with <c>&gt;&gt;</c>.</remarks>
/// <example><code><![CDATA[
/// Iso<int, string> digits = Iso.Create("digits", (int n) => $"{n}", int.Parse);
/// Iso<int, int> negate = Iso.Involution("negate", (int n) => -n);
/// Console.WriteLine((negate >> digits).To(7));        // -7
/// Console.WriteLine((negate >> digits).From("-7"));   // 7
/// ]]></code></example>
public sealed partial class Iso<A, B>
{
    // An Arrow is a function with a name.
    private readonly Arrow<A, B> to;
    private readonly Arrow<B, A> from;

    internal Iso(Arrow<A, B> to, Arrow<B, A> from)
    {
        this.to = to;
        this.from = from;
    }

    /// <summary>The name as a mathematician writes it, last map first: <c>Diff ∘ Ψ</c>.</summary>
    public string Name => to.Name;

    /// <summary>The bijection that goes the other way.</summary>
    public Iso<B, A> Inverse => new(from, to);

    /// <summary>The image of a value.</summary>
    public B To(A value) => to.Apply(value);

    /// <summary>The value whose image this is.</summary>
    public A From(B image) => from.Apply(image);

    /// <summary>This bijection, then <paramref name="next"/>. Also written <c>this &gt;&gt; next</c>.</summary>
    public Iso<A, C> Then<C>(Iso<B, C> next) => new(to.Then(next.to), next.from.Then(from));

    /// <summary>The name of the bijection.</summary>
    public override string ToString() => Name;
}

/// <summary>Makes and composes bijections.</summary>
public static class Iso
{
    /// <summary>A bijection from its two directions.</summary>
    public static Iso<A, B> Create<A, B>(string name, Func<A, B> to, Func<B, A> from) =>
        new(Arrow.Named(name, to), Arrow.Named(InverseOf(name), from));

    /// <summary>A bijection that is its own inverse. <c>Law.RoundTrip</c> checks that it is.</summary>
    public static Iso<A, A> Involution<A>(string name, Func<A, A> map)
    {
        Arrow<A, A> eitherWay = Arrow.Named(name, map);
        return new(eitherWay, eitherWay);
    }

    /// <summary>The bijection that changes nothing.</summary>
    public static Iso<A, A> Identity<A>() => Involution("id", (A value) => value);

    /// <summary>The image of a result's value under a bijection. A refusal is passed on as it is.</summary>
    public static Either<L, B> Map<L, A, B>(this Either<L, A> result, Iso<A, B> iso) => result.Map(iso.To);

    private static string InverseOf(string name) => name.Contains(' ') ? $"({name})⁻¹" : $"{name}⁻¹";

    extension<A, B, C>(Iso<A, B>)
    {
        /// <summary>Composes from left to right.</summary>
        public static Iso<A, C> operator >>(Iso<A, B> first, Iso<B, C> second) => first.Then(second);
    }
}
