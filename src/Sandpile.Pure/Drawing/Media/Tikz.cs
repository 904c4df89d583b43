using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>Writes a scene as TikZ, with a style for each ink at the top so that an author can restyle it.</summary>
/// <param name="scale">Points to a pixel.</param>
internal sealed class Tikz(double scale)
{
    // TeX has no length above 16383pt, and a PDF page no side above 14400pt.
    private const double MostPoints = 14_000;
    private const double TextWidth = 460;

    /// <summary>The picture shrinks to the width of a page's text, unless its labels would be too small to read.</summary>
    public static string Render(Scene scene)
    {
        double readable = Math.Clamp(TextWidth / scene.Width, 0.42, 0.75);
        return new Tikz(Math.Min(readable, MostPoints / Math.Max(scene.Width, scene.Height))).Picture(scene);
    }

    private static string Words(Label label) => label
        .Raising(letter => $@"\textsuperscript{{{letter}}}")
        .Replace("→", @"$\to$", StringComparison.Ordinal)
        .Replace("ε", @"$\varepsilon$", StringComparison.Ordinal)
        .Replace("Ψ", @"$\Psi$", StringComparison.Ordinal)
        .Replace("Ξ", @"$\Xi$", StringComparison.Ordinal)
        .Replace("|", "$|$", StringComparison.Ordinal);

    private string Picture(Scene scene)
    {
        Mark[] marks = [.. scene.Marks];
        Ink[] inks = [.. marks.Select(mark => mark.Ink).Distinct()];
        IEnumerable<string> colours = inks.SelectMany(ink => (string?[])[ink.Stroke, ink.Fill]).OfType<string>().Distinct();
        string[] lines =
        [
            @"\begin{tikzpicture}[x=1pt, y=-1pt, line join=round,",
            .. inks.Select(ink => $"  sandpile {ink.Name}/.style={{{string.Join(", ", Style(ink))}}},"),
            @"  every node/.style={anchor=base, inner sep=0pt, font=\fontsize{10}{12}\sffamily}]",
            .. colours.Select(colour => $@"\definecolor{{sandpile{colour}}}{{HTML}}{{{colour}}}"),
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
        Box(Ink ink, Xy corner, Xy size, double radius) =>
            $@"\path[sandpile {ink.Name}{(radius > 0 ? $", rounded corners={Length(radius)}pt" : "")}] {Point(corner)} rectangle {Point(corner + size)};",
        Line(Ink ink, Xy[] points) =>
            $@"\path[sandpile {ink.Name}] {string.Join(" --\n  ", points.Chunk(8).Select(Segments))}{(ink.Fill is null ? "" : " -- cycle")};",
        _ => Node((Label)mark),
    };

    private string Node(Label label) =>
        $@"\node[text=sandpile{label.Ink.Fill}, scale={Number(Math.Max(0.01, scale * label.Size / 10))}] at {Point(label.Baseline)} {{{Words(label)}}};";

    private string Segments(Xy[] points) => string.Join(" -- ", points.Select(Point));

    private string Point(Xy point) => $"({Length(point.X)},{Length(point.Y)})";

    private string Length(double pixels) => Number(scale * pixels);
}
