using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

[Trait(Vectors, Vectors)]
[Trait(Core, Core)]
public class RoundTripTests
{
    private const int Side = 150;

    [Fact]
    public void Psi_goes_there_and_back_in_both_models()
    {
        Check(Abelian.Psi);
        Check(Stochastic.Psi);

        static void Check<TModel>(Iso<SortedRecurrent<TModel>, FerrersPair<TModel>> psi)
            where TModel : IModel =>
            psi.ShouldRoundTrip(Gens.SortedRecurrent<TModel>(Side), Gens.FerrersPair<TModel>(Side), Seed);
    }

    [Fact]
    public void Labelled_Psi_goes_there_and_back_in_both_models()
    {
        Check(Abelian.LabelledPsi);
        Check(Stochastic.LabelledPsi);

        static void Check<TModel>(Iso<Recurrent<TModel>, LabelledFerrersPair<TModel>> psi)
            where TModel : IModel =>
            psi.ShouldRoundTrip(Gens.Recurrent<TModel>(Side), Gens.LabelledFerrersPair<TModel>(Side), Seed);
    }

    [Fact]
    public void The_maps_onto_polyominoes_go_there_and_back()
    {
        Phi.ShouldRoundTrip(Gens.SortedRecurrent<Abelian>(Side), Gens.Polyomino(Side), Seed);
        Diff.ShouldRoundTrip(Gens.FerrersPair<Abelian>(Side), Gens.Polyomino(Side), Seed);
        HalfTurn.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
        Digamma.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
        Transpose.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
    }

    [Fact]
    public void The_maps_onto_words_go_there_and_back()
    {
        Xi.ShouldRoundTrip(Gens.Polyomino(Side), Gens.MotzkinPath(Side), Seed);
        Direct.ShouldRoundTrip(Gens.SortedRecurrent<Abelian>(Side), Gens.MotzkinPath(Side), Seed);
        Beta.ShouldRoundTrip(Gens.Polyomino(Side), Gens.DyckWord(Side), Seed);
        Zeta.ShouldRoundTrip(Gens.DyckWord(Side), Gens.DyckWord(Side), Seed);
        Dyck.ShouldRoundTrip(Gens.MotzkinPath(Side), Gens.DyckWord(Side), Seed);
    }

    [Fact]
    public void The_diagram_commutes()
    {
        Holds(Law.Agree("Φ = Diff ∘ Ψ", Phi, Abelian.Psi >> Diff));
        Holds(Law.Agree("Direct = Ξ ∘ Φ", Direct, Phi >> Xi));
    }

    [Fact]
    public void Every_shape_shows_the_level()
    {
        Holds(Law.Preserves("Φ", Phi, c => c.Level, p => p.Area - p.M - p.N));
        Holds(Law.Preserves("Direct", Direct, c => c.Level, w => w.Area));
        Holds(Law.Preserves("Ψ", Abelian.Psi, c => c.Level, pair => pair.Second.Area - pair.First.Area));
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void Nothing_overflows_or_recurses_at_a_million_vertices_a_side()
    {
        const int Million = 1_000_000;
        Recurrent<Abelian> unsorted = Families.Recurrent<Abelian>().Sample(Million, Million).Sample(Seed).OrThrow();
        SortedRecurrent<Abelian> full = new(
            top: Enumerable.Repeat(Million - 1, Million),
            bottom: Enumerable.Repeat(Million, Million));
        Assert.Equal(999_999_000_000, full.Level);
        Assert.True(Abelian.LabelledPsi.From(Abelian.LabelledPsi.To(unsorted)) == unsorted);
        Assert.True(Abelian.Explain(unsorted).IsRecurrent && Stochastic.Explain(unsorted).IsRecurrent);
        foreach (SortedRecurrent<Abelian> c in new[] { unsorted.Sorted(), full })
        {
            Assert.True((Abelian.Psi >> Diff >> Xi >> Dyck >> Dyck.Inverse >> Direct.Inverse).To(c) == c);
            Assert.True((Direct >> Xi.Inverse >> Diff.Inverse >> Abelian.Psi.Inverse).To(c) == c);
            Assert.Equal((c.Level, c.Level), (Phi.To(c).Area - (2 * Million), Direct.To(c).Area));
            Assert.Equal(Abelian.Delay(c.Recurrent), (Phi >> HalfTurn).To(c).Bounce);
            Assert.True(SortedRecurrent<Abelian>.Parse($"{c}") == c);
            CarriesItsStatistics(Phi.To(c));
        }
    }

    private static void CarriesItsStatistics(Polyomino p)
    {
        Polyomino image = Digamma.To(p);
        Assert.Equal((p.Area, p.Bounce), (image.Dinv, image.Area));
        Assert.True(Digamma.From(image) == p);

        DyckWord word = Beta.To(p);
        DyckWord swept = Zeta.To(word);
        Assert.Equal(Statistics.DyckArea.Of(word), Statistics.DyckBounce.Of(swept));
        Assert.Equal(Statistics.DyckDinv.Of(word), Statistics.DyckArea.Of(swept));
        Assert.True(Beta.From(Zeta.From(swept)) == p);
    }

    private static void Holds(Law<SortedRecurrent<Abelian>> law) =>
        law.ShouldHold(Gens.SortedRecurrent<Abelian>(Side), Seed);
}
