using System.Xml.Linq;

namespace Sandpile.Laws;

public class VertexTagTests
{
    private static readonly Picture Overview = Pictures.Overview(Pile("(2,2,2,4,4;2,3,4,5,5)"));

    [Fact]
    public void Tags_are_there_only_when_asked_for()
    {
        Assert.DoesNotContain("data-", Svg(Overview), StringComparison.Ordinal);
        Assert.DoesNotContain("unseen", Svg(Overview), StringComparison.Ordinal);
        Assert.Contains("data-top", Svg(Overview.WithVertexTags().Beside(Overview)), StringComparison.Ordinal);
    }

    [Fact]
    public void Tags_change_nothing_that_is_seen()
    {
        XElement tagged = XElement.Parse(Svg(Overview.WithVertexTags()));
        tagged.Elements().Where(mark => InkOf(mark) == "unseen").Remove();
        tagged.Elements().Attributes().Where(tag => tag.Name.LocalName is "data-top" or "data-bottom").Remove();
        Assert.Equal(XElement.Parse(Svg(Overview)).ToString(), tagged.ToString());
        Assert.Equal(Tikz(Overview), Tikz(Overview.WithVertexTags()));
    }

    [Fact]
    public void A_Ferrers_column_or_row_gives_back_the_height_of_its_vertex() =>
        Assert.All(All(Families.Recurrent<Stochastic>(), 2, 3), c =>
        {
            Picture pair = Pictures.Of(Stochastic.LabelledPsi.To(c));
            Assert.Equal(c.Top, c.Top.Select((_, i) => c.N - Tagged(pair, "cell", "top", i + 1).Length));
            Assert.Equal(c.Bottom, c.Bottom.Select((_, j) => Tagged(pair, "cell", "bottom", j + 1).Length));
        });

    [Fact]
    public void A_polyomino_has_a_column_for_each_top_vertex_and_a_row_for_each_bottom_one()
    {
        Picture figure7 = Pictures.Of(Polyomino.Parse("NENENEEE|EEENEENN"));
        Assert.Equal("1 2 3 2 0", Joined(Enumerable.Range(1, 5).Select(i => Tagged(figure7, "cell", "top", i).Length)));
        Assert.Equal("3 4 3", Joined(Enumerable.Range(1, 3).Select(j => Tagged(figure7, "cell", "bottom", j).Length)));
    }

    [Fact]
    public void A_Motzkin_step_belongs_to_the_vertices_that_Algorithm_4_pops_for_it()
    {
        XElement figure9 = XElement.Parse(Svg(Pictures.Of(MotzkinPath.Parse("UUDH^EDUH^NH^ED")).WithVertexTags()));
        IEnumerable<XElement> steps = figure9.Elements().Where(mark => InkOf(mark) == "unseen");
        IEnumerable<string> tags = steps.Select(step => $"{Tag(step, "top")};{Tag(step, "bottom")}");
        Assert.Equal("; ; 1;1 2; 3;2 ; ;3 4; 5;4", Joined(tags));
    }

    private static string Svg(Picture picture) => picture.Render(PictureFormat.Svg).OrThrow();

    private static string Tikz(Picture picture) => picture.Render(PictureFormat.Tikz).OrThrow();

    private static string? InkOf(XElement mark) => (string?)mark.Attribute("class");

    private static int? Tag(XElement mark, string side) => (int?)mark.Attribute($"data-{side}");

    private static XElement[] Tagged(Picture picture, string ink, string side, int number)
    {
        IEnumerable<XElement> marks = XElement.Parse(Svg(picture.WithVertexTags())).Elements();
        return [.. marks.Where(mark => InkOf(mark) == ink && Tag(mark, side) == number)];
    }
}
