using static Sandpile.Pure.Bijections;
using static Sandpile.Pure.Statistics;

namespace Sandpile.Laws;

/// <summary>β, digamma, zeta and the statistics, against values from outside the library.</summary>
[Trait(Core, Core)]
public class KnownValueTests
{
    // From FindStat: St000005, St000006, Mp00030 and Mp00229.
    [Theory]
    [InlineData("101100", 1, 1, "101100", "110010")]
    [InlineData("110010", 2, 2, "110100", "101100")]
    [InlineData("10110010", 4, 4, "11011000", "11001100")]
    [InlineData("11001100", 2, 3, "11010100", "10110010")]
    [InlineData("11100010", 3, 2, "10110100", "10101100")]
    public void A_Dyck_word_has_what_FindStat_gives_it(string text, long bounce, long dinv, string zeta, string mp229)
    {
        DyckWord word = DyckWord.Parse(text);
        Assert.Equal(bounce, DyckBounce.Of(word));
        Assert.Equal(dinv, DyckDinv.Of(word));
        Assert.Equal(DyckWord.Parse(zeta), Zeta.To(word));
        Assert.Equal(word, Zeta.From(DyckWord.Parse(zeta)));
        Assert.Equal(DyckWord.Parse(mp229), (Beta.Inverse >> Xi >> Dyck).To(word));
    }

    // The major index is FindStat's St000027. The rest can be read off the words.
    [Theory]
    [InlineData("10", 0, 0, 1, 1, 1)]
    [InlineData("1010", 2, 0, 2, 2, 1)]
    [InlineData("101010", 6, 0, 3, 3, 1)]
    [InlineData("110010", 4, 1, 2, 2, 2)]
    [InlineData("110100", 3, 2, 2, 1, 2)]
    [InlineData("111000", 0, 3, 1, 1, 3)]
    public void A_Dyck_word_has_its_counts(string text, long major, long area, long peaks, long returns, long height)
    {
        DyckWord word = DyckWord.Parse(text);
        Assert.Equal(major, DyckMajorIndex.Of(word));
        Assert.Equal(area, DyckArea.Of(word));
        Assert.Equal(peaks, DyckPeaks.Of(word));
        Assert.Equal(returns, DyckReturns.Of(word));
        Assert.Equal(height, DyckHeight.Of(word));
    }

    // These two theories were computed from the published definitions, apart from the library.
    [Theory]
    [InlineData("NENNEEE|EEENNEN", 8, 9, 7, "0 1 1 2 3 4 1")]
    [InlineData("NNNEEENNEEE|EEENENENENN", 18, 13, 14, "0 1 2 3 4 5 3 2 3 4 3")]
    public void A_polyomino_has_its_statistics(string text, long area, long bounce, long dinv, string areaWord)
    {
        Polyomino p = Polyomino.Parse(text);
        Assert.Equal((area, bounce, dinv), (Area.Of(p), Bounce.Of(p), Dinv.Of(p)));
        Assert.Equal(areaWord, Joined(p.AreaWord()));
        Assert.Equal(p, Polyomino.OfAreaWord(areaWord.Split(' ').Select(int.Parse)).OrThrow());
    }

    [Theory]
    [InlineData("NENNEEE|EEENNEN", "NNNNEEE|ENENENN", "101110100010")]
    [InlineData("NNNEEENNEEE|EEENENENENN", "NNENENEENNE|ENEEENNENNN", "11101010011100100100")]
    public void A_polyomino_has_its_images(string text, string digamma, string beta)
    {
        Polyomino p = Polyomino.Parse(text);
        Assert.Equal(Polyomino.Parse(digamma), Digamma.To(p));
        Assert.Equal(p, Digamma.From(Polyomino.Parse(digamma)));
        Assert.Equal(DyckWord.Parse(beta), Beta.To(p));
        Assert.Equal(p, Beta.From(DyckWord.Parse(beta)));
    }

    [Fact]
    public void A_configuration_has_its_level_and_delay()
    {
        SortedRecurrent<Abelian> c = SortedRecurrent<Abelian>.Parse("(2,2,2,4,4;2,3,4,5,5)");
        Assert.Equal(8, Level.Of(c));
        Assert.Equal(17, Delay.Of(c));
        Assert.Equal(17, (Phi >> HalfTurn >> Bounce).Of(c));
    }

    [Fact]
    public void The_statistics_have_the_names_that_the_tool_uses() => Assert.Equal(
        "level delay area bounce dinv corners "
            + "dyck-area dyck-bounce dyck-dinv dyck-major-index dyck-peaks dyck-returns dyck-height",
        $"{Level} {Delay} {Area} {Bounce} {Dinv} {Corners} "
            + $"{DyckArea} {DyckBounce} {DyckDinv} {DyckMajorIndex} {DyckPeaks} {DyckReturns} {DyckHeight}");
}
