using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A Dyck word as a path that goes up for 1 and down for 0, with each letter under its step.</summary>
internal static class DyckPicture
{
    private const double Unit = 18;
    private const double Margin = 6;
    private const double Footroom = 20;
    private const double DotRadius = 2.5;

    public static Sketch Of(DyckWord word)
    {
        int semilength = word.M + word.N;
        double marks = 2 * PictureSize.PerLabel * (word.Letters.Length + 1);

        // The path is as high as it is half long, at most, and text pays for that whole box.
        return new(new(semilength, marks), () => ToScene(word), () => ToText(word));
    }

    private static Scene ToScene(DyckWord word)
    {
        ImmutableArray<int> heights = word.Heights();
        double axis = Margin + (Unit * heights.Max());
        Xy[] points = [.. heights.Select((height, x) => new Xy(Margin + (Unit * x), axis - (Unit * height)))];
        Xy overhang = new(Margin, 0);
        Mark[] marks =
        [
            new Line(Ink.Area, points),
            .. points.Select(point => new Line(Ink.Edge, [point, point with { Y = axis }])),
            new Line(Ink.Rule, [points[0] - overhang, points[^1] + overhang]),
            new Line(Ink.Path, points),
            .. points.Select(point => Dot(Ink.Plain, point, DotRadius)),
            .. word.Letters.Select((up, x) => new Label(Ink.Plain, UnderStep(x), Letter(up))),
        ];
        return new(points[^1].X + Margin, axis + Footroom, marks);

        Xy UnderStep(int x) => new(points[x].X + (Unit / 2), axis + (Footroom / 2) + 2);
    }

    /// <summary>A step takes one column and one row.</summary>
    private static TextBlock ToText(DyckWord word)
    {
        ImmutableArray<int> heights = word.Heights();
        IEnumerable<int> rows = Enumerable.Range(1, heights.Max()).Reverse();
        return new([
            .. rows.Select(row => string.Concat(word.Letters.Select((up, x) => Stroke(up, x, row)))),
            new string('─', word.Letters.Length),
            string.Concat(word.Letters.Select(Letter))]);

        char Stroke(bool up, int x, int row) =>
            Math.Max(heights[x], heights[x + 1]) != row ? ' '
            : up ? '╱'
            : '╲';
    }

    private static string Letter(bool up) => up ? "1" : "0";
}
