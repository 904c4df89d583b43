namespace Sandpile.Pure;

/// <summary>
/// A bijection: two total functions, each the inverse of the other. Nothing here checks that they
/// are; <c>Law.RoundTrip</c> does.
/// </summary>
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

    /// <summary>The same bijection, the other way.</summary>
    public Iso<B, A> Inverse => new(from, to);

    /// <summary>The image of a value.</summary>
    public B To(A value) => to.Apply(value);

    /// <summary>The value whose image this is.</summary>
    public A From(B image) => from.Apply(image);

    /// <summary>This bijection, then <paramref name="next"/>. Also written <c>this &gt;&gt; next</c>.</summary>
    public Iso<A, C> Then<C>(Iso<B, C> next) => new(to.Then(next.to), next.from.Then(from));

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

/// <summary>Makes and composes bijections.</summary>
public static class Iso
{
    /// <summary>A bijection from its two directions.</summary>
    public static Iso<A, B> Create<A, B>(string name, Func<A, B> to, Func<B, A> from) =>
        new(Arrow.Named(name, to), Arrow.Named(InverseOf(name), from));

    /// <summary>The bijection that changes nothing.</summary>
    public static Iso<A, A> Identity<A>()
    {
        Arrow<A, A> id = Arrow.Named("id", (A value) => value);
        return new(id, id);
    }

    private static string InverseOf(string name) => name.Contains(' ') ? $"({name})⁻¹" : $"{name}⁻¹";

    extension<A, B, C>(Iso<A, B>)
    {
        /// <summary>Composes from left to right.</summary>
        public static Iso<A, C> operator >>(Iso<A, B> first, Iso<B, C> second) => first.Then(second);
    }
}
