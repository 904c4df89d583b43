using static Sandpile.Pure.Mark;
using static Sandpile.Pure.MotzkinStep;

namespace Sandpile.Pure;

/// <summary>A Motzkin path over its axis, with the letter of each step.</summary>
internal static class MotzkinPicture
{
    private const double Unit = 26;
    private const double Margin = 6;
    private const double Headroom = 20;
    private const double DotRadius = 3;
    private const double EmptyWordLift = 13;
    private const double FlatLetterLift = 10;
    private const double SlopedLetterLift = 8;
    private const double SlopedLetterShift = 6;

    public static Sketch Of(MotzkinPath p)
    {
        double marks = 2 * PictureSize.PerLabel * (p.Steps.Length + 1);
        return new(new(Math.Max(p.M, p.N), marks), () => ToScene(p), () => ToText(p));
    }

    // Under Ξ ∘ Φ, the i-th H^E or D comes from top vertex i, and the j-th H^N or D from bottom vertex j.
    // The last bottom vertex has no step, so the path's end stands for it.
    private static Scene ToScene(MotzkinPath p)
    {
        ImmutableArray<int> heights = p.Heights();
        int peak = heights.Max();
        Xy[] points = [.. heights.Select((height, x) => Point(x, height))];
        Xy overhang = new(Margin, 0);
        int?[] tops = Numbered(p, HorizontalEast);
        int?[] bottoms = Numbered(p, HorizontalNorth);
        Label emptyWord = new(Ink.Plain, points[0] - new Xy(0, EmptyWordLift), "ε");
        return new((Unit * p.Steps.Length) + (2 * Margin), Headroom + (Unit * peak), [
            new Line(Ink.Area, points),
            .. points.Select(point => new Line(Ink.Edge, [point, point with { Y = points[0].Y }])),
            new Line(Ink.Rule, [points[0] - overhang, points[^1] + overhang]),
            new Line(Ink.Path, points),
            .. Enumerable.Range(0, p.Steps.Length).Select(Step),
            .. points[..^1].Select(point => Dot(Ink.Plain, point, DotRadius)),
            Dot(Ink.Plain, points[^1], DotRadius) with { Bottom = p.N },
            .. p.Steps.IsEmpty ? [emptyWord] : p.Steps.Select(Letter)]);

        Xy Point(int x, int y) => new(Margin + (Unit * x), Headroom + (Unit * (peak - y)));

        Line Step(int x) => new(Ink.Unseen, [points[x], points[x + 1]]) { Top = tops[x], Bottom = bottoms[x] };

        Label Letter(MotzkinStep step, int x)
        {
            int rise = heights[x + 1] - heights[x];
            Xy middle = 0.5 * (points[x] + points[x + 1]);
            Xy offset = new(SlopedLetterShift * rise, rise == 0 ? FlatLetterLift : SlopedLetterLift);
            return new(Ink.Plain, middle - offset, Printer.Letter(step)) { Top = tops[x], Bottom = bottoms[x] };
        }
    }

    /// <summary>The steps that are D or the given H, numbered from 1. The others have no number.</summary>
    private static int?[] Numbered(MotzkinPath p, MotzkinStep horizontal)
    {
        IEnumerable<int> counts = p.Steps.Running(0, (count, step) => Counts(step) ? count + 1 : count);
        return [.. p.Steps.Zip(counts, (step, before) => Counts(step) ? before + 1 : default(int?))];

        bool Counts(MotzkinStep step) => step == Down || step == horizontal;
    }

    /// <summary>A step takes two columns, and a unit of height two rows. N and E ride above their H.</summary>
    private static TextBlock ToText(MotzkinPath p)
    {
        if (p.Steps.IsEmpty)
            return new("●", "ε");
        ImmutableArray<int> heights = p.Heights();
        int rows = Enumerable.Range(0, p.Steps.Length).Max(RowsAt);
        string raised = Across((step, _) => Raised(step));
        string[] raisedIfAny = string.IsNullOrWhiteSpace(raised) ? [] : [raised];
        return new([
            .. Enumerable.Range(0, rows).Reverse().Select(Row),
            Across((_, _) => "──"),
            .. raisedIfAny,
            Across((step, _) => Printer.Letter(step)[0] + " ")]);

        int RowsAt(int x) => heights[x] == heights[x + 1] ? (2 * heights[x]) + 1 : 2 * heights[x];

        string Row(int row) => Across((step, x) => Stroke(step, row - (2 * heights[x])));

        string Across(Func<MotzkinStep, int, string> column) => string.Concat(p.Steps.Select(column));
    }

    private static string Raised(MotzkinStep step) => step switch
    {
        HorizontalEast => " E",
        HorizontalNorth => " N",
        _ => "  ",
    };

    /// <summary>What a step leaves on the row that is so many rows above its start.</summary>
    private static string Stroke(MotzkinStep step, int above) => (step, above) switch
    {
        (Up, 0) => "╱ ",
        (Up, 1) => " ╱",
        (HorizontalEast or HorizontalNorth, 0) => "__",
        (Down, -1) => "╲ ",
        (Down, -2) => " ╲",
        _ => "  ",
    };
}
