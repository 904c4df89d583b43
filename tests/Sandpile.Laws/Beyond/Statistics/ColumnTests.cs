namespace Sandpile.Laws;

/// <summary>A polyomino's columns, corners and area word, and a Dyck word's peaks and valleys.</summary>
[Trait(Core, Core)]
public class ColumnTests
{
    [Fact]
    public void Figure_8_has_its_columns_and_corners()
    {
        Polyomino p = Polyomino.Parse("NENNEEE|EEENNEN");
        Assert.Equal("(0, 1) (0, 3) (0, 3) (2, 3)", Joined(p.Columns()));
        Assert.Equal(p, Polyomino.OfColumns((0, 1), (0, 3), (0, 3), (2, 3)).OrThrow());
        Assert.Equal(6, Statistics.Corners.Of(p));
        Assert.Equal(2, Statistics.Corners.Of(default));
    }

    [Theory]
    [InlineData(2, 2, "column 3 has bottom 2 and top 2; the top must be higher")]
    [InlineData(0, 3, "column 3 has bottom 0 after 1; bottoms never fall")]
    [InlineData(1, 2, "column 3 has top 2 after 3; tops never fall")]
    [InlineData(3, 4, "column 3 has bottom 3 after a top of 3; neighbours share a row")]
    public void A_column_that_does_not_follow_the_last_is_refused(int bottom, int top, string cause)
    {
        Violation violation = Refused(Polyomino.OfColumns((0, 2), (1, 3), (bottom, top)), Condition.Path, cause);
        Assert.Equal("column 3", violation.Place);
    }

    [Fact]
    public void The_columns_start_at_the_origin()
    {
        Refused(Polyomino.OfColumns(), Condition.NonEmpty, "there are no columns");
        Refused(Polyomino.OfColumns((1, 2)), Condition.Path, "the first column's bottom is 1; it must be 0");
    }

    [Theory]
    [InlineData("too short", 0)]
    [InlineData("starts with 1; it must start with 0", 1, 1)]
    [InlineData("letter 3 is 0; every letter after the first is at least 1", 0, 1, 0)]
    [InlineData("letter 3 is 3; it may be at most 2", 0, 1, 3)]
    public void A_word_that_is_no_area_word_is_refused(string cause, params int[] word) =>
        Refused(Polyomino.OfAreaWord(word), Condition.Path, cause);

    [Theory]
    [InlineData("10", "0 1 0", "1", "")]
    [InlineData("110100", "0 1 2 1 2 1 0", "2 2", "1")]
    [InlineData("101110100010", "0 1 0 1 2 3 2 3 2 1 0 1 0", "1 3 3 1", "0 2 0")]
    public void A_Dyck_word_has_its_peaks_and_valleys(string text, string heights, string peaks, string valleys)
    {
        DyckWord word = DyckWord.Parse(text);
        Assert.Equal(heights, Joined(word.Heights()));
        Assert.Equal(peaks, Joined(word.Peaks()));
        Assert.Equal(valleys, Joined(word.Valleys()));
    }
}
