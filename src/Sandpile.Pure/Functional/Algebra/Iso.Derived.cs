namespace Sandpile.Pure;

// What else can be made from a bijection.
public sealed partial class Iso<A, B>
{
    /// <summary>This bijection on the first of a pair, and <paramref name="other"/> on the second.</summary>
    public Iso<(A, C), (B, D)> Beside<C, D>(Iso<C, D> other) => new(to.Beside(other.to), from.Beside(other.from));

    /// <summary>A function as it looks on the other side: go back, apply it, and come across again.</summary>
    public Func<B, B> Carry(Func<A, A> function) => image => To(function(From(image)));

    /// <summary>The images of a family's members, in its order. Each has the size of the member.</summary>
    public Family<B> Carry(Family<A> family) => family.Across(this);
}
