using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A polyomino in its bounding box, between its two paths.</summary>
internal static class PolyominoPicture
{
    private const double Unit = 20;
    private const double Margin = 18;

    public static Sketch Of(Polyomino p) =>
        new(new(Math.Max(p.M, p.N), p.Area + (2.0 * p.Upper.Length)), () => ToScene(p), () => ToText(p).Over("━ upper  ═ lower"));

    public static TextBlock ToText(Polyomino p)
    {
        // Step x + y of a path starts on the diagonal through (x, y), so one look tells whether the path takes a given step.
        (int[] upper, int[] lower) = (Abscissae(p.Upper), Abscissae(p.Lower));
        return new TextGrid(
            East: (x, y) => Stroke(x, y, 1),
            North: (x, y) => Stroke(x, y, 0),
            Inside: (x, y) => Within(x + 1, y) && Within(x, y + 1) ? "░░" : "  ").Draw(p.M + 1, p.N);

        bool Within(int x, int y) => x >= 0 && y >= 0 && x + y < upper.Length && upper[x + y] <= x && x <= lower[x + y];

        TextStroke Stroke(int x, int y, int dx) =>
            !Within(x, y) || !Within(x + dx, y + 1 - dx) ? TextStroke.None
            : upper[x + y] == x && upper[x + y + 1] == x + dx ? TextStroke.Heavy
            : lower[x + y] == x && lower[x + y + 1] == x + dx ? TextStroke.Double
            : TextStroke.Light;
    }

    private static Scene ToScene(Polyomino p)
    {
        (int width, int height) = (p.M + 1, p.N);
        return new((Unit * width) + (2 * Margin), Unit * height, [
            .. Enumerable.Range(0, width + 1).Select(x => new Line(Ink.Grid, [Point(x, 0), Point(x, height)])),
            .. Enumerable.Range(0, height + 1).Select(y => new Line(Ink.Grid, [Point(0, y), Point(width, y)])),
            .. p.Cells().Select(cell => new Box(Ink.Cell, Point(cell.X, cell.Y + 1), new(Unit, Unit))),
            Path(Ink.Upper, p.Upper),
            Path(Ink.Lower, p.Lower),
            Dot(Ink.Plain, Point(0, 0), 3.5),
            Dot(Ink.Plain, Point(width, height), 3.5),
            new Label(Ink.Upper.Solid, Point(-0.6, 0.5), "U", 14),
            new Label(Ink.Lower.Solid, Point(width + 0.6, height - 0.5), "L", 14)]);

        Xy Point(double x, double y) => new(Margin + (Unit * x), Unit * (height - y));

        Line Path(Ink ink, ImmutableArray<LatticeStep> steps) => new(ink, [.. Abscissae(steps).Select((x, i) => Point(x, i - x))]);
    }

    /// <summary>The x of each point of a path.</summary>
    private static int[] Abscissae(ImmutableArray<LatticeStep> path)
    {
        int[] xs = new int[path.Length + 1];
        for (int i = 0; i < path.Length; i++)
            xs[i + 1] = xs[i] + (int)path[i];
        return xs;
    }
}
