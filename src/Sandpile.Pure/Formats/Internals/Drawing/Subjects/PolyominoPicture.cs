using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A polyomino in its bounding box, between its two paths.</summary>
internal static class PolyominoPicture
{
    private const double Unit = 20;
    private const double Margin = 18;
    private const double DotRadius = 3.5;
    private const double NameSize = 14;
    private const double CellsToName = 0.6;
    private const double CountSize = 8;
    private const double CountOffset = 6;

    public static Sketch Of(Polyomino p)
    {
        PictureSize size = new(Math.Max(p.M, p.N), p.Area + (2.0 * p.Upper.Length));
        return new(size, () => ToScene(p), () => ToText(p).Over("━ upper  ═ lower"));
    }

    // Step x + y of a path starts on the diagonal through (x, y), so one look tells whether the path takes a step.
    public static TextBlock ToText(Polyomino p)
    {
        int[] upper = Abscissae(p.Upper);
        int[] lower = Abscissae(p.Lower);
        TextGrid grid = new(
            East: (x, y) => Stroke(x, y, 1),
            North: (x, y) => Stroke(x, y, 0),
            Inside: (x, y) => Within(x + 1, y) && Within(x, y + 1) ? "░░" : "  ");
        return grid.Draw(p.M + 1, p.N);

        bool Within(int x, int y) => x >= 0 && y >= 0 && x + y < upper.Length && upper[x + y] <= x && x <= lower[x + y];

        TextStroke Stroke(int x, int y, int dx) =>
            !Within(x, y) || !Within(x + dx, y + 1 - dx) ? TextStroke.None
            : upper[x + y] == x && upper[x + y + 1] == x + dx ? TextStroke.Heavy
            : lower[x + y] == x && lower[x + y + 1] == x + dx ? TextStroke.Double
            : TextStroke.Light;
    }

    /// <summary>The polyomino with its bounce path dashed, and beside each step what that step counts.</summary>
    public static Scene WithBouncePath(Polyomino p)
    {
        int[] runs = [.. BouncePath.Labels(p)];
        ImmutableArray<LatticeStep> steps =
            [.. runs.Select(run => int.IsEvenInteger(run) ? LatticeStep.East : LatticeStep.North)];
        Xy[] points = [.. steps.Points().Select(point => PointOf(p, point.X, point.Y))];
        Scene plain = ToScene(p);
        return plain with { Marks = [.. plain.Marks, new Line(Ink.Kept, points), .. runs.Select(Count)] };

        Label Count(int run, int i)
        {
            Xy aside = int.IsEvenInteger(run) ? new(0, -CountOffset) : new(CountOffset, 0);
            return new(Ink.Kept.Solid, (0.5 * (points[i] + points[i + 1])) + aside, Number((run + 1) / 2), CountSize);
        }
    }

    private static Xy PointOf(Polyomino p, double x, double y) => new(Margin + (Unit * x), Unit * (p.N - y));

    private static Scene ToScene(Polyomino p)
    {
        int width = p.M + 1;
        int height = p.N;
        return new((Unit * width) + (2 * Margin), Unit * height, [
            .. Enumerable.Range(0, width + 1).Select(x => new Line(Ink.Grid, [Point(x, 0), Point(x, height)])),
            .. Enumerable.Range(0, height + 1).Select(y => new Line(Ink.Grid, [Point(0, y), Point(width, y)])),
            .. p.Cells().Select(cell => Cell(cell.X, cell.Y)),
            Path(Ink.Upper, p.Upper),
            Path(Ink.Lower, p.Lower),
            Dot(Ink.Plain, Point(0, 0), DotRadius),
            Dot(Ink.Plain, Point(width, height), DotRadius),
            new Label(Ink.Upper.Solid, Point(-CellsToName, 0.5), "U", NameSize),
            new Label(Ink.Lower.Solid, Point(width + CellsToName, height - 0.5), "L", NameSize)]);

        Xy Point(double x, double y) => PointOf(p, x, y);

        // Under Φ a column is a top vertex, but for the last, which is the sink. A row is a bottom vertex.
        Box Cell(int x, int y) =>
            new(Ink.Cell, Point(x, y + 1), new(Unit, Unit)) { Top = x < p.M ? x + 1 : null, Bottom = y + 1 };

        Line Path(Ink ink, ImmutableArray<LatticeStep> steps) =>
            new(ink, [.. Abscissae(steps).Select((x, i) => Point(x, i - x))]);
    }

    /// <summary>The x of each point of a path.</summary>
    private static int[] Abscissae(ImmutableArray<LatticeStep> path) => [.. path.Points().Select(point => point.X)];
}
