using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// What a bijection f from one family onto another must do. It is an immutable value: each method gives a new
/// specification with one more condition, and the order of the conditions makes no difference.
/// </summary>
/// <remarks>
/// Start with <see cref="Specification.Between"/>, and see also <see cref="Specification.Involutive"/>. The bijection
/// keeps (m, n), or only m + n if either family goes by one size.
/// </remarks>
/// <example><code><![CDATA[
/// var swap = Specification
///     .Between(Families.Polyominoes, Families.Polyominoes)
///     .Carrying(p => (p.Area, p.Bounce), p => (p.Bounce, p.Area));
/// Console.WriteLine(swap.Solve(size: 5).OrThrow().Count());                // 32
/// Console.WriteLine(swap.Involutive().Solve(size: 5).OrThrow().Count());   // 8
/// ]]></code></example>
public sealed partial class Specification<A, B>
{
    internal Specification(Conditions<A, B> conditions) => Conditions = conditions;

    internal Conditions<A, B> Conditions { get; }

    /// <summary>
    /// Also asks that <paramref name="those"/>(f(x)) = <paramref name="these"/>(x). Give several statistics as a tuple.
    /// </summary>
    public Specification<A, B> Carrying<S>(Func<A, S> these, Func<B, S> those) =>
        new(Conditions with { Statistics = Conditions.Statistics.Add((a => these(a), b => those(b))) });

    /// <summary>Also asks that f carry one named statistic to another.</summary>
    public Specification<A, B> Carrying(Statistic<A> these, Statistic<B> those) => Carrying<long>(these.Of, those.Of);

    /// <summary>Also asks that f ∘ g = h ∘ f. Each of g and h must permute the members of each m + n.</summary>
    public Specification<A, B> Intertwining(Iso<A, A> g, Iso<B, B> h) =>
        new(Conditions with { Maps = Conditions.Maps.Add((g, h)) });

    /// <summary>Finds every solution on the members with m + n at most <paramref name="size"/>.</summary>
    public Either<Violation, Solutions<A, B>> Solve(int size, Budget budget = default) =>
        new Solver<A, B>(Conditions, size, budget, progress: null).Run();

    /// <summary>The conditions, in words.</summary>
    public override string ToString() => Conditions.ToString();
}

/// <summary>Says what a bijection must do, so that the library can decide whether there is one.</summary>
public static class Specification
{
    /// <summary>Asks for any bijection from one family onto another that keeps the size.</summary>
    public static Specification<A, B> Between<A, B>(Family<A> from, Family<B> onto)
    {
        (from, onto) = from.AlignedWith(onto);
        return new(new(from, onto));
    }

    /// <summary>Also asks that f ∘ f = id. The two families must have the same members.</summary>
    public static Specification<A, A> Involutive<A>(this Specification<A, A> specification) =>
        new(specification.Conditions with { IsInvolutive = true });
}
