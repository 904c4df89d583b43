using System.Globalization;

namespace Sandpile.Pure;

/// <summary>A point or a displacement, in pixels, with y growing downwards.</summary>
internal readonly record struct Xy(double X, double Y)
{
    public static Xy operator +(Xy left, Xy right) => new(left.X + right.X, left.Y + right.Y);

    public static Xy operator -(Xy left, Xy right) => new(left.X - right.X, left.Y - right.Y);

    public static Xy operator *(double factor, Xy xy) => new(factor * xy.X, factor * xy.Y);
}

/// <summary>One of the three things that a <see cref="Scene"/> is made of, and all that SVG and TikZ need to know.</summary>
internal abstract record Mark(Ink Ink)
{
    public abstract Mark Moved(Xy by);

    /// <summary>A length or a count as it is written, whatever the culture.</summary>
    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public static Box Dot(Ink ink, Xy centre, double radius) => Box.Around(ink, centre, new(2 * radius, 2 * radius), radius);

    /// <summary>A line through the points, and a head at the last of them.</summary>
    public static Mark[] Arrow(Ink ink, params Xy[] points)
    {
        (Xy tip, Xy run) = (points[^1], points[^1] - points[^2]);
        Xy along = (1 / double.Hypot(run.X, run.Y)) * run;
        (Xy neck, Xy across) = (tip - (7 * along), new Xy(-along.Y, along.X));
        return [new Line(ink, [.. points[..^1], neck]), new Line(ink.Solid, [tip, neck + (3 * across), neck - (3 * across)])];
    }

    /// <summary>A rectangle, with its corners rounded by a radius.</summary>
    public sealed record Box(Ink Ink, Xy Corner, Xy Size, double Radius = 0) : Mark(Ink)
    {
        public static Box Around(Ink ink, Xy centre, Xy size, double radius = 0) => new(ink, centre - (0.5 * size), size, radius);

        public override Mark Moved(Xy by) => this with { Corner = Corner + by };
    }

    /// <summary>Straight segments through the points: a polygon if the ink has a fill.</summary>
    public sealed record Line(Ink Ink, Xy[] Points) : Mark(Ink)
    {
        public override Mark Moved(Xy by) => this with { Points = [.. Points.Select(point => point + by)] };
    }

    /// <summary>A line of text around its centre. A <c>^</c> raises the letter after it.</summary>
    public sealed record Label(Ink Ink, Xy Centre, string Text, double Size = 12) : Mark(Ink)
    {
        public Xy Baseline => Centre + new Xy(0, 0.35 * Size);

        /// <summary>A generous width, as the font is the reader's.</summary>
        public static double Width(string text, double size = 12) => 0.62 * size * text.Length;

        public override Mark Moved(Xy by) => this with { Centre = Centre + by };

        /// <summary>The text with each raised letter rewritten by <paramref name="raise"/>.</summary>
        public string Raising(Func<char, string> raise) =>
            string.Concat(Text.Split('^').Select((run, i) => i == 0 ? run : raise(run[0]) + run[1..]));
    }
}
