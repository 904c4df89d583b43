using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

[Trait(Vectors, Vectors)]
[Trait(Core, Core)]
public class RoundTripTests
{
    private const int Side = 150;

    [Fact]
    public void The_maps_onto_polyominoes_go_there_and_back()
    {
        HalfTurn.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
        Digamma.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
        Transpose.ShouldRoundTrip(Gens.Polyomino(Side), Gens.Polyomino(Side), Seed);
    }

    [Fact]
    public void The_maps_onto_words_go_there_and_back()
    {
        Beta.ShouldRoundTrip(Gens.Polyomino(Side), Gens.DyckWord(Side), Seed);
        Zeta.ShouldRoundTrip(Gens.DyckWord(Side), Gens.DyckWord(Side), Seed);
        Dyck.ShouldRoundTrip(Gens.MotzkinPath(Side), Gens.DyckWord(Side), Seed);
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
}
