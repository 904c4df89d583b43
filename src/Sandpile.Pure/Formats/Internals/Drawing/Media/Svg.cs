using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>Writes a scene as SVG. Each mark has its own colours, as not every renderer reads a style sheet.</summary>
/// <param name="tagged">Whether to say which vertex a mark stands for.</param>
internal sealed class Svg(bool tagged)
{
    // Renderers refuse a larger bitmap, so a larger picture asks to be shown scaled down.
    private const double MostPixels = 16_000;
    private const double SideMargin = 20;
    private const double TopMargin = 18;
    private const double CardRadius = 8;
    private const double RaisedScale = 0.72;
    private const string Namespace = "xmlns=\"http://www.w3.org/2000/svg\"";
    private const string Defaults =
        "font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\"";

    public string Render(Scene scene)
    {
        Scene page = scene.Padded(SideMargin, TopMargin);
        double scale = Math.Min(1, MostPixels / Math.Max(page.Width, page.Height));
        Xy shown = new(Math.Ceiling(scale * page.Width), Math.Ceiling(scale * page.Height));
        string viewBox = $"viewBox=\"0 0 {Number(page.Width)} {Number(page.Height)}\"";
        Box card = new(Ink.Card, new(0.5, 0.5), new(page.Width - 1, page.Height - 1), CardRadius);
        IEnumerable<Mark> marks = tagged ? page.Marks : page.VisibleMarks;
        string elements = string.Join('\n', marks.Prepend(card).Select(Element));
        return $"<svg {Namespace} {Extent(shown)} {viewBox} {Defaults}>\n{elements}\n</svg>\n";
    }

    private string Element(Mark mark) => mark switch
    {
        Box box => $"<rect {Paint(box.Ink)} {Place(box.Corner)} {Extent(box.Size)}{Rounding(box)}{Vertices(box)}/>",
        Line line => $"<{Tag(line)} {Paint(line.Ink)} points=\"{Points(line)}\"{Vertices(line)}/>",
        _ => Text((Label)mark),
    };

    private string Text(Label label)
    {
        string font = $"font-size=\"{Number(label.Size)}\"";
        string words = label.Written(Escaped, letter => Raised(letter, RaisedScale * label.Size));
        return $"<text {Paint(label.Ink)} {Place(label.Baseline)} {font}{Vertices(label)}>{words}</text>";
    }

    // A zero-width space steps back down after the letter, since few renderers know baseline-shift.
    private static string Raised(char letter, double size) =>
        $"<tspan dy=\"-4\" font-size=\"{Number(size)}\">{letter}</tspan><tspan dy=\"4\">&#8203;</tspan>";

    private static string Escaped(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);

    private static string Paint(Ink ink)
    {
        string fill = ink.Fill is null ? "none" : "#" + ink.Fill;
        string stroke = ink.Stroke is null ? "" : $" stroke=\"#{ink.Stroke}\" stroke-width=\"{Number(ink.Width)}\"";
        string dashes = ink.Dashed ? " stroke-dasharray=\"4 3\"" : "";
        return $"class=\"{ink.Name}\" fill=\"{fill}\"{stroke}{dashes}";
    }

    private string Vertices(Mark mark) => tagged ? Data("top", mark.Top) + Data("bottom", mark.Bottom) : "";

    private static string Data(string side, int? vertex) =>
        vertex is int number ? $" data-{side}=\"{Number(number)}\"" : "";

    private static string Tag(Line line) => line.Ink.Fill is null ? "polyline" : "polygon";

    private static string Rounding(Box box) => box.Radius > 0 ? $" rx=\"{Number(box.Radius)}\"" : "";

    private static string Place(Xy point) => $"x=\"{Number(point.X)}\" y=\"{Number(point.Y)}\"";

    private static string Extent(Xy size) => $"width=\"{Number(size.X)}\" height=\"{Number(size.Y)}\"";

    private static string Points(Line line) => string.Join(' ', line.Points.Select(Point));

    private static string Point(Xy point) => $"{Number(point.X)},{Number(point.Y)}";
}
