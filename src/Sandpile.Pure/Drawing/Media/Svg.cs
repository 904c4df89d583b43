using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>Writes a scene as SVG. Every mark carries its own colours, as not every renderer reads a style sheet.</summary>
internal static class Svg
{
    // Renderers refuse a larger bitmap, so a larger picture asks to be shown scaled down.
    private const double MostPixels = 16_000;

    public static string Render(Scene scene)
    {
        Scene page = scene.Padded(20, 18);
        double scale = Math.Min(1, MostPixels / Math.Max(page.Width, page.Height));
        Box card = new(Ink.Card, new(0.5, 0.5), new(page.Width - 1, page.Height - 1), 8);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Number(Math.Ceiling(scale * page.Width))}" height="{Number(Math.Ceiling(scale * page.Height))}" viewBox="0 0 {Number(page.Width)} {Number(page.Height)}" font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linejoin="round">
            {string.Join('\n', page.Marks.Prepend(card).Select(Element))}
            </svg>

            """;
    }

    private static string Element(Mark mark) => mark switch
    {
        Box(Ink ink, Xy corner, Xy size, double radius) =>
            $"<rect {Paint(ink)} {Place(corner)} width=\"{Number(size.X)}\" height=\"{Number(size.Y)}\"{(radius > 0 ? $" rx=\"{Number(radius)}\"" : "")}/>",
        Line(Ink ink, Xy[] points) =>
            $"<{(ink.Fill is null ? "polyline" : "polygon")} {Paint(ink)} points=\"{string.Join(' ', points.Select(Point))}\"/>",
        _ => Text((Label)mark),
    };

    // The raised letter is followed by a zero-width space that steps back down, since few renderers know baseline-shift.
    private static string Text(Label label) =>
        $"<text {Paint(label.Ink)} {Place(label.Baseline)} font-size=\"{Number(label.Size)}\">"
        + label.Raising(letter => $"<tspan dy=\"-4\" font-size=\"{Number(0.72 * label.Size)}\">{letter}</tspan><tspan dy=\"4\">&#8203;</tspan>")
        + "</text>";

    private static string Paint(Ink ink) =>
        $"class=\"{ink.Name}\" fill=\"{(ink.Fill is null ? "none" : "#" + ink.Fill)}\""
        + (ink.Stroke is null ? "" : $" stroke=\"#{ink.Stroke}\" stroke-width=\"{Number(ink.Width)}\"")
        + (ink.Dashed ? " stroke-dasharray=\"4 3\"" : "");

    private static string Place(Xy point) => $"x=\"{Number(point.X)}\" y=\"{Number(point.Y)}\"";

    private static string Point(Xy point) => $"{Number(point.X)},{Number(point.Y)}";
}
