using CsCheck;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>
/// What the library was founded to prove. Each law is checked on every small case, and on large ones from CsCheck.
/// </summary>
[Trait(Vectors, Vectors)]
[Trait(Core, Core)]
public class FoundingLaws
{
    private const int Small = 3;
    private const int Large = 150;

    private static readonly Cases<Polyomino> Polyominoes = new(Families.Polyominoes, Gens.Polyomino(Large));
    private static readonly Cases<MotzkinPath> Paths = new(Families.MotzkinPaths, Gens.MotzkinPath(Large));

    [Fact]
    public void Each_bijection_of_the_paper_goes_there_and_back()
    {
        RoundTrips(Stochastic.Psi, Sorted<Stochastic>(), Pairs<Stochastic>());
        RoundTrips(Stochastic.LabelledPsi, Unsorted<Stochastic>(), LabelledPairs<Stochastic>());
        RoundTrips(Abelian.Psi, Sorted<Abelian>(), Pairs<Abelian>());
        RoundTrips(Abelian.LabelledPsi, Unsorted<Abelian>(), LabelledPairs<Abelian>());
        RoundTrips(Phi, Sorted<Abelian>(), Polyominoes);
        RoundTrips(Diff, Pairs<Abelian>(), Polyominoes);
        RoundTrips(Xi, Polyominoes, Paths);
        RoundTrips(Direct, Sorted<Abelian>(), Paths);
    }

    [Fact]
    public void The_diagram_commutes()
    {
        Holds(Law.Agree("Φ = Diff ∘ Ψ", Phi, Abelian.Psi >> Diff), Sorted<Abelian>());
        Holds(Law.Agree("Direct = Ξ ∘ Φ", Direct, Phi >> Xi), Sorted<Abelian>());
    }

    [Fact]
    public void Every_shape_shows_the_level()
    {
        Holds(Law.Preserves("Ψ", Stochastic.Psi, c => c.Level, AreaBetween), Sorted<Stochastic>());
        Holds(Law.Preserves("Ψ", Abelian.Psi, c => c.Level, AreaBetween), Sorted<Abelian>());
        Holds(Law.Preserves("Φ", Phi, c => c.Level, p => p.Area - p.M - p.N), Sorted<Abelian>());
        Holds(Law.Preserves("Direct", Direct, c => c.Level, w => w.Area), Sorted<Abelian>());
    }

    private static long AreaBetween<TModel>(FerrersPair<TModel> pair)
        where TModel : IModel => pair.Second.Area - pair.First.Area;

    private static void RoundTrips<A, B>(Iso<A, B> iso, Cases<A> values, Cases<B> images)
    {
        Holds(Law.RoundTrip(iso), values);
        Holds(Law.RoundTrip(iso.Inverse), images);
    }

    private static void Holds<T>(Law<T> law, Cases<T> cases)
    {
        law.Over(cases.Every).ShouldHoldUpTo(Small, Small);
        law.ShouldHold(cases.Random, Seed);
    }

    private static Cases<SortedRecurrent<TModel>> Sorted<TModel>()
        where TModel : IModel => new(Families.SortedRecurrent<TModel>(), Gens.SortedRecurrent<TModel>(Large));

    private static Cases<Recurrent<TModel>> Unsorted<TModel>()
        where TModel : IModel => new(Families.Recurrent<TModel>(), Gens.Recurrent<TModel>(Large));

    private static Cases<FerrersPair<TModel>> Pairs<TModel>()
        where TModel : IModel => new(Families.FerrersPairs<TModel>(), Gens.FerrersPair<TModel>(Large));

    private static Cases<LabelledFerrersPair<TModel>> LabelledPairs<TModel>()
        where TModel : IModel => new(Families.LabelledFerrersPairs<TModel>(), Gens.LabelledFerrersPair<TModel>(Large));

    private sealed record Cases<T>(Family<T> Every, Gen<T> Random);
}
