using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

[Trait(Vectors, Vectors)]
public class RoundTripTests
{
    private const int Side = 150;

    [Fact]
    public void Psi_goes_there_and_back_in_both_models()
    {
        Abelian.Psi.ShouldRoundTrip(Gens.SortedRecurrent<Abelian>(Side), Gens.FerrersPair<Abelian>(Side), Seed);
        Stochastic.Psi.ShouldRoundTrip(Gens.SortedRecurrent<Stochastic>(Side), Gens.FerrersPair<Stochastic>(Side), Seed);
    }

    [Fact]
    public void Labelled_Psi_goes_there_and_back_in_both_models()
    {
        Abelian.LabelledPsi.ShouldRoundTrip(Gens.Recurrent<Abelian>(Side), Gens.LabelledFerrersPair<Abelian>(Side), Seed);
        Stochastic.LabelledPsi.ShouldRoundTrip(Gens.Recurrent<Stochastic>(Side), Gens.LabelledFerrersPair<Stochastic>(Side), Seed);
    }

    [Fact]
    public void The_maps_onto_polyominoes_go_there_and_back()
    {
        Phi.ShouldRoundTrip(Gens.SortedRecurrent<Abelian>(Side), Gens.Polyomino(Side), Seed);
        Diff.ShouldRoundTrip(Gens.FerrersPair<Abelian>(Side), Gens.Polyomino(Side), Seed);
        HalfTurn.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
        Transpose.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
    }

    [Fact]
    public void The_maps_onto_words_go_there_and_back()
    {
        Xi.ShouldRoundTrip(Gens.Polyomino(Side), Gens.MotzkinPath(Side), Seed);
        Direct.ShouldRoundTrip(Gens.SortedRecurrent<Abelian>(Side), Gens.MotzkinPath(Side), Seed);
        Dyck.ShouldRoundTrip(Gens.MotzkinPath(Side), Gens.DyckWord(Side), Seed);
    }

    [Fact]
    public void The_diagram_commutes_and_every_shape_shows_the_level() =>
        Law.Agree<SortedRecurrent<Abelian>, (Polyomino, MotzkinPath, long, long, long)>(
            "the diagram commutes",
            c => (Phi.To(c), Direct.To(c), c.Level, c.Level, c.Level),
            c => ((Abelian.Psi >> Diff).To(c), (Phi >> Xi).To(c), Phi.To(c).Area - c.M - c.N, Direct.To(c).Area, Abelian.Psi.To(c).Second.Area - Abelian.Psi.To(c).First.Area))
            .ShouldHold(Gens.SortedRecurrent<Abelian>(Side), Seed);

    [Fact]
    [Trait(Slow, Slow)]
    public void Nothing_overflows_or_recurses_at_a_million_vertices_a_side()
    {
        const int Million = 1_000_000;
        Recurrent<Abelian> unsorted = Families.Recurrent<Abelian>().Sample(Million, Million).Sample(Seed).OrThrow();
        SortedRecurrent<Abelian> full = new([.. Enumerable.Repeat(Million - 1, Million)], [.. Enumerable.Repeat(Million, Million)]);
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
        }
    }
}
