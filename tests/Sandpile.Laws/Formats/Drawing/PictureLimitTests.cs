namespace Sandpile.Laws;

public class PictureLimitTests
{
    [Fact]
    public void A_missing_format_names_those_that_the_picture_has()
    {
        Picture dag = Pictures.Of(FerrersDag<Abelian>.Of(2, 2).OrThrow());
        Picture cell = Pictures.Of(default(Polyomino));
        Assert.Equal("this picture has no text format; it has svg, tikz, dot", Cause(dag, PictureFormat.Text));
        Assert.Equal("this picture has no dot format; it has text, svg, tikz", Cause(cell, PictureFormat.Dot));
        Assert.Equal("this picture has no dot format; it has svg, tikz", Cause(dag.Beside(dag), PictureFormat.Dot));
    }

    [Fact]
    public void A_refusal_gives_the_estimate_and_a_budget_that_is_enough()
    {
        Picture row = Pictures.Of(FerrersDiagram.Read("F(700)").OrThrow());
        Assert.Equal(
            "drawing this picture as svg takes about 700 cells a side, and the budget allows 300; "
                + "raise it with Budget.Times(3), or --budget 3 in the tool",
            Refusal(row, PictureFormat.Svg).Message);
        Assert.True(row.Render(PictureFormat.Svg, Budget.Times(3)).IsRight);
    }

    [Theory]
    [InlineData(PictureFormat.Text, "F(1000000)", "1e12")]
    [InlineData(PictureFormat.Svg, "F(100000000,100000000)", "2e8")]
    public void No_budget_lets_a_picture_exhaust_memory(PictureFormat format, string diagram, string estimate)
    {
        Violation refusal = Refusal(Pictures.Of(FerrersDiagram.Read(diagram).OrThrow()), format, Budget.Unlimited);
        Assert.Equal(Condition.WithinBudget, refusal.Condition);
        Assert.Contains($"about {estimate} cells", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_trace_is_read_only_as_far_as_the_budget_allows()
    {
        Configuration pile = Configuration.Read("(1000000000000,0;0,0)").OrThrow();
        Picture endless = Pictures.Trace(pile, Abelian.Trace(pile));
        Assert.Contains("at least 501 panels", Cause(endless, PictureFormat.Svg), StringComparison.Ordinal);
    }

    [Fact]
    public void A_trace_with_a_gap_is_refused()
    {
        Configuration pile = Configuration.Read("(2,1;0,2)").OrThrow();
        Assert.Equal(
            "toppling 1 starts from (0,1;1,3), but the trace has reached (2,1;0,2)",
            Refusal(Pictures.Trace(pile, Abelian.Trace(pile).Skip(1)), PictureFormat.Text).Message);
    }

    [Fact]
    public void A_negative_count_is_refused()
    {
        Picture histogram = Pictures.Histogram([new(3, -1)]);
        Assert.Equal("level 3 has count -1; a count cannot be negative", Cause(histogram, PictureFormat.Text));
    }

    [Fact]
    public void A_histogram_of_many_levels_adds_up_runs_of_them()
    {
        string[] lines = Lines(Pictures.Histogram([new(0, 1), new(24, 2), new(999, 1)]));
        Assert.Equal(1 + 40, lines.Length);
        Assert.Equal("   0 to 24      3  " + new string('█', 40), lines[1]);
    }

    [Theory]
    [InlineData("(0,0;0,0)", "configuration")]
    [InlineData("(0,2,2;2,2,2)", "Ferrers pair")]
    [InlineData("(2,0,2;3,2,2)", "Ferrers pair (sorted) polyomino Motzkin path")]
    public void An_overview_has_the_shapes_that_its_configuration_has(string configuration, string captions) =>
        Assert.Equal(Words(captions), Words(Lines(Pictures.Overview(Configuration.Read(configuration).OrThrow()))[^1]));

    [Fact]
    public void An_overview_in_text_is_never_wider_than_100_columns()
    {
        int[] sides = [1, 9, 15, 16, 17, 25, 32, 33, 60];
        Assert.All(
            from m in sides from n in sides from extra in (int[])[0, 1_000_000] select Full(m, n, extra),
            c => Assert.InRange(Lines(Pictures.Overview(c)).Max(line => line.Length), 1, 100));
    }

    [Fact]
    public void A_large_overview_is_summarised_in_text_and_refused_as_SVG()
    {
        Picture overview = Pictures.Overview(Full(1000, 1000));
        Assert.Equal(
            [
                "Ferrers pair: too large to draw (areas 1000 and 1000000)",
                "polyomino: too large to draw (1001 by 1000, area 1001000)",
                "Motzkin path: too large to draw (length 1999, area 999000)",
            ],
            Lines(overview));
        Assert.Equal(Condition.WithinBudget, Refusal(overview, PictureFormat.Svg).Condition);
    }

    /// <summary>The fullest stable configuration, with extra grains on each bottom vertex.</summary>
    private static Configuration Full(int m, int n, int extra = 0) =>
        Configuration.Of(Enumerable.Repeat(n - 1, m), Enumerable.Repeat(m + extra, n)).OrThrow();

    private static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string[] Lines(Picture picture) =>
        picture.Render(PictureFormat.Text).OrThrow().TrimEnd('\n').Split('\n');

    private static string Cause(Picture picture, PictureFormat format) => Refusal(picture, format).Message;

    private static Violation Refusal(Picture picture, PictureFormat format, Budget budget = default) =>
        Assert.Throws<ViolationException>(() => picture.Render(format, budget).OrThrow()).Violation;
}
