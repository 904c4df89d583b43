namespace Sandpile.Pure;

/// <summary>
/// A bijection: two total functions, each the inverse of the other. Nothing here checks that they
/// are; <c>Law.RoundTrip</c> does.
/// </summary>
public sealed class Iso<A, B>
{
    private readonly Func<A, B> to;
    private readonly Func<B, A> from;
    private readonly string inverseName;

    internal Iso(string name, string inverseName, Func<A, B> to, Func<B, A> from) =>
        (Name, this.inverseName, this.to, this.from) = (name, inverseName, to, from);

    /// <summary>The name as a mathematician writes it, last map first: <c>Diff ∘ Ψ</c>.</summary>
    public string Name { get; }

    /// <summary>The same bijection, the other way.</summary>
    public Iso<B, A> Inverse => new(inverseName, Name, from, to);

    /// <summary>The image of a value.</summary>
    public B To(A value) => to(value);

    /// <summary>The value whose image this is.</summary>
    public A From(B image) => from(image);

    /// <summary>This bijection, then <paramref name="next"/>. Also written <c>this &gt;&gt; next</c>.</summary>
    public Iso<A, C> Then<C>(Iso<B, C> next) => new(
        $"{next.Name} ∘ {Name}",
        $"{inverseName} ∘ {next.inverseName}",
        value => next.to(to(value)),
        image => from(next.from(image)));

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

/// <summary>Makes and composes bijections.</summary>
public static class Iso
{
    /// <summary>A bijection from its two directions.</summary>
    public static Iso<A, B> Create<A, B>(string name, Func<A, B> to, Func<B, A> from) =>
        new(name, name.Contains(' ') ? $"({name})⁻¹" : $"{name}⁻¹", to, from);

    /// <summary>The bijection that changes nothing.</summary>
    public static Iso<A, A> Identity<A>() => new("id", "id", value => value, value => value);

    extension<A, B, C>(Iso<A, B>)
    {
        /// <summary>Composes from left to right.</summary>
        public static Iso<A, C> operator >>(Iso<A, B> first, Iso<B, C> second) => first.Then(second);
    }
}
