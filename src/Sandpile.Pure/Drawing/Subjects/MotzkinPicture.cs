using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A Motzkin path over its axis, with the letter of each step.</summary>
internal static class MotzkinPicture
{
    private const double Unit = 26;
    private const double Margin = 6;
    private const double Headroom = 20;

    public static Sketch Of(MotzkinPath p) =>
        new(new(Math.Max(p.M, p.N), 2 * PictureSize.PerLabel * (p.Steps.Length + 1)), () => ToScene(p), () => ToText(p));

    private static Scene ToScene(MotzkinPath p)
    {
        ImmutableArray<int> heights = p.Heights();
        (int length, int peak) = (p.Steps.Length, heights.Max());
        Xy[] points = [.. heights.Select((height, x) => Point(x, height))];
        return new((Unit * length) + (2 * Margin), Headroom + (Unit * peak), [
            new Line(Ink.Area, points),
            .. points.Select(point => new Line(Ink.Edge, [point, point with { Y = points[0].Y }])),
            new Line(Ink.Rule, [points[0] - new Xy(Margin, 0), points[^1] + new Xy(Margin, 0)]),
            new Line(Ink.Path, points),
            .. points.Select(point => Dot(Ink.Plain, point, 3)),
            .. p.Steps.IsEmpty ? [new Label(Ink.Plain, points[0] - new Xy(0, 13), "ε")] : p.Steps.Select(Letter)]);

        Xy Point(int x, int y) => new(Margin + (Unit * x), Headroom + (Unit * (peak - y)));

        Label Letter(MotzkinStep step, int x) =>
            new(Ink.Plain, (0.5 * (points[x] + points[x + 1])) - new Xy(6 * step.Rise(), step.Rise() == 0 ? 10 : 8), Printer.Letter(step));
    }

    /// <summary>A step takes two columns, and a unit of height two rows. Under the axis, N and E ride above their H.</summary>
    private static TextBlock ToText(MotzkinPath p)
    {
        if (p.Steps.IsEmpty)
            return new("●", "ε");
        ImmutableArray<int> heights = p.Heights();
        int rows = Enumerable.Range(0, p.Steps.Length).Max(x => heights[x] == heights[x + 1] ? (2 * heights[x]) + 1 : 2 * heights[x]);
        string raised = Across((step, _) => step switch { MotzkinStep.HorizontalEast => " E", MotzkinStep.HorizontalNorth => " N", _ => "  " });
        return new([
            .. Enumerable.Range(1, rows).Select(down => Across((step, x) => Stroke(step, rows - down - (2 * heights[x])))),
            Across((_, _) => "──"),
            .. string.IsNullOrWhiteSpace(raised) ? [] : (string[])[raised],
            Across((step, _) => Printer.Letter(step)[0] + " ")]);

        string Across(Func<MotzkinStep, int, string> column) => string.Concat(p.Steps.Select(column));
    }

    /// <summary>What a step leaves on the row that is so many rows above its start.</summary>
    private static string Stroke(MotzkinStep step, int above) => (step.Rise(), above) switch
    {
        (1, 0) => "╱ ",
        (1, 1) => " ╱",
        (0, 0) => "__",
        (-1, -1) => "╲ ",
        (-1, -2) => " ╲",
        _ => "  ",
    };
}
