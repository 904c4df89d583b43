using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>Writes a scene as TikZ, with a style for each ink at the top so that an author can restyle it.</summary>
/// <param name="scale">Points to a pixel.</param>
internal sealed class Tikz(double scale)
{
    // TeX has no length above 16383pt, and a PDF page no side above 14400pt.
    private const double MostPoints = 14_000;
    private const double TextWidth = 460;
    private const double LeastReadableScale = 0.42;
    private const double NaturalScale = 0.75;
    private const double FontPoints = 10;
    private const double LeastFontScale = 0.01;
    private const int PointsPerLine = 8;

    /// <summary>The picture shrinks to the width of a page's text, unless its labels would be too small.</summary>
    public static string Render(Scene scene)
    {
        double readable = Math.Clamp(TextWidth / scene.Width, LeastReadableScale, NaturalScale);
        double largest = MostPoints / Math.Max(scene.Width, scene.Height);
        return new Tikz(Math.Min(readable, largest)).Picture(scene);
    }

    private static IEnumerable<string> Colours(Ink ink) => new[] { ink.Stroke, ink.Fill }.OfType<string>();

    private static string Definition(string colour) => $@"\definecolor{{sandpile{colour}}}{{HTML}}{{{colour}}}";

    private string Picture(Scene scene)
    {
        Mark[] marks = [.. scene.VisibleMarks];
        Ink[] inks = [.. marks.Select(mark => mark.Ink).Distinct()];
        string[] lines =
        [
            @"\begin{tikzpicture}[x=1pt, y=-1pt, line join=round,",
            .. inks.Select(ink => $"  sandpile {ink.Name}/.style={{{string.Join(", ", Style(ink))}}},"),
            @"  every node/.style={anchor=base, inner sep=0pt, font=\fontsize{10}{12}\sffamily}]",
            .. inks.SelectMany(Colours).Distinct().Select(Definition),
            $@"\path (0,0) rectangle {Point(new(scene.Width, scene.Height))};",
            .. marks.Select(Command),
            @"\end{tikzpicture}",
        ];
        return string.Join('\n', lines) + '\n';
    }

    private IEnumerable<string> Style(Ink ink)
    {
        if (ink.Fill is not null)
            yield return $"fill=sandpile{ink.Fill}";
        if (ink.Stroke is not null)
            yield return $"draw=sandpile{ink.Stroke}, line width={Length(ink.Width)}pt";
        if (ink.Dashed)
            yield return "dash pattern=on 3pt off 2.25pt";
    }

    private string Command(Mark mark) => mark switch
    {
        Box box => Rectangle(box),
        Line line => Path(line),
        _ => Node((Label)mark),
    };

    private string Rectangle(Box box)
    {
        string rounding = box.Radius > 0 ? $", rounded corners={Length(box.Radius)}pt" : "";
        string outline = $"{Point(box.Corner)} rectangle {Point(box.Corner + box.Size)}";
        return $@"\path[sandpile {box.Ink.Name}{rounding}] {outline};";
    }

    private string Path(Line line)
    {
        string segments = string.Join(" --\n  ", line.Points.Chunk(PointsPerLine).Select(Segments));
        string closing = line.Ink.Fill is null ? "" : " -- cycle";
        return $@"\path[sandpile {line.Ink.Name}] {segments}{closing};";
    }

    private string Node(Label label)
    {
        double fontScale = Math.Max(LeastFontScale, scale * label.Size / FontPoints);
        string options = $"text=sandpile{label.Ink.Fill}, scale={Number(fontScale)}";
        return $@"\node[{options}] at {Point(label.Baseline)} {{{label.Written(Tex.Escaped, Tex.Raised)}}};";
    }

    private string Segments(Xy[] points) => string.Join(" -- ", points.Select(Point));

    private string Point(Xy point) => $"({Length(point.X)},{Length(point.Y)})";

    private string Length(double pixels) => Number(scale * pixels);
}
