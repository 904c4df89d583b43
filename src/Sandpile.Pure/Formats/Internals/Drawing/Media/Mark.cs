using System.Globalization;

namespace Sandpile.Pure;

/// <summary>A box, a line or a label: what a <see cref="Scene"/> is made of, and all that SVG and TikZ know.</summary>
internal abstract record Mark(Ink Ink)
{
    private const double HeadLength = 7;
    private const double HeadHalfWidth = 3;

    /// <summary>The number of the top vertex that this mark stands for, if any.</summary>
    public int? Top { get; init; }

    /// <summary>The number of the bottom vertex that this mark stands for, if any.</summary>
    public int? Bottom { get; init; }

    public abstract Mark Moved(Xy by);

    /// <summary>A length or a count as it is written, whatever the culture.</summary>
    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public static Box Dot(Ink ink, Xy centre, double radius) =>
        Box.Around(ink, centre, new(2 * radius, 2 * radius), radius);

    /// <summary>A line through the points, and a head at the last of them.</summary>
    public static Mark[] Arrow(Ink ink, params Xy[] points)
    {
        Xy tip = points[^1];
        Xy run = tip - points[^2];
        Xy along = (1 / double.Hypot(run.X, run.Y)) * run;
        Xy neck = tip - (HeadLength * along);
        Xy barb = HeadHalfWidth * new Xy(-along.Y, along.X);
        return [new Line(ink, [.. points[..^1], neck]), new Line(ink.Solid, [tip, neck + barb, neck - barb])];
    }

    /// <summary>A rectangle, with its corners rounded by a radius.</summary>
    public sealed record Box(Ink Ink, Xy Corner, Xy Size, double Radius = 0) : Mark(Ink)
    {
        public static Box Around(Ink ink, Xy centre, Xy size, double radius = 0) =>
            new(ink, centre - (0.5 * size), size, radius);

        public override Mark Moved(Xy by) => this with { Corner = Corner + by };
    }

    /// <summary>Straight segments through the points: a polygon if the ink has a fill.</summary>
    public sealed record Line(Ink Ink, Xy[] Points) : Mark(Ink)
    {
        public override Mark Moved(Xy by) => this with { Points = Array.ConvertAll(Points, point => point + by) };
    }

    /// <summary>A line of text around its centre. A <c>^</c> raises the letter after it.</summary>
    public sealed record Label(Ink Ink, Xy Centre, string Text, double Size = Label.UsualSize) : Mark(Ink)
    {
        public const double UsualSize = 12;

        // As shares of the font's size. The width is generous, as the font is the reader's.
        private const double CentreToBaseline = 0.35;
        private const double LetterWidth = 0.62;

        /// <summary>Whether the text is a user's own, in which no character has a special meaning.</summary>
        public bool IsVerbatim { get; init; }

        public Xy Baseline => Centre + new Xy(0, CentreToBaseline * Size);

        public static double Width(string text, double size = UsualSize) => LetterWidth * size * text.Length;

        public override Mark Moved(Xy by) => this with { Centre = Centre + by };

        /// <summary>The text in a medium, which has its ways to escape a run of text and to raise a letter.</summary>
        public string Written(Func<string, string> escape, Func<char, string> raise)
        {
            string[] runs = IsVerbatim ? [Text] : Text.Split('^');
            return escape(runs[0]) + string.Concat(runs.Skip(1).Select(run => raise(run[0]) + escape(run[1..])));
        }
    }
}
