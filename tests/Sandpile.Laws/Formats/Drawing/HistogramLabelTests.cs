using System.Xml.Linq;

namespace Sandpile.Laws;

public class HistogramLabelTests
{
    private const string Awkward = @"β <b>&50%_\^";

    [Fact]
    public void The_label_heads_the_values() =>
        Assert.StartsWith("topplings  count\n        3      1", Drawn("topplings", PictureFormat.Text));

    [Fact]
    public void A_label_stays_text_in_SVG()
    {
        XElement svg = XElement.Parse(Drawn(Awkward, PictureFormat.Svg));
        Assert.Contains(Awkward, svg.Elements().Select(mark => mark.Value));
    }

    [Fact]
    public void A_label_stays_text_in_TikZ() => Assert.Contains(
        @"{$\beta$ $<$b$>$\&50\%\_\textbackslash{}\textasciicircum{}};",
        Drawn(Awkward, PictureFormat.Tikz));

    [Fact]
    public void A_label_of_two_lines_is_refused()
    {
        ViolationException refusal = Assert.Throws<ViolationException>(() => Drawn("a\nb", PictureFormat.Text));
        Assert.Equal("a label must be one line of at most 100 characters", refusal.Violation.Message);
    }

    private static string Drawn(string label, PictureFormat format) =>
        Pictures.Histogram([new(3, 1)], label).Render(format).OrThrow();
}
