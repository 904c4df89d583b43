using System.Globalization;
using System.Numerics;
using LanguageExt;
using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>Counts by level as horizontal bars, each between its levels and its count.</summary>
internal static class HistogramPicture
{
    private const int MostBars = 40;
    private const int TextLength = 40;
    private const double Length = 360;
    private const double Pitch = 18;

    public static Either<Violation, Sketch> Of(IEnumerable<KeyValuePair<long, BigInteger>> countsByLevel)
    {
        KeyValuePair<long, BigInteger>[] counts = [.. countsByLevel];
        foreach ((long level, BigInteger count) in counts)
        {
            if (count.Sign < 0)
                return Violation.Of(Condition.InRange, "count", $"level {level} has count {count}; a count cannot be negative");
        }
        Bar[] bars = counts.Length == 0 ? [] : Bars(counts);
        return new Sketch(new(bars.Length, 3 * PictureSize.PerLabel * bars.Length), () => ToScene(bars), () => ToText(bars));
    }

    private static Bar[] Bars(KeyValuePair<long, BigInteger>[] counts)
    {
        (BigInteger lowest, BigInteger highest) = (counts.Min(count => count.Key), counts.Max(count => count.Key));
        BigInteger span = ((highest - lowest) / MostBars) + 1;
        BigInteger[] totals = new BigInteger[(int)((highest - lowest) / span) + 1];
        foreach ((long level, BigInteger count) in counts)
            totals[(int)((level - lowest) / span)] += count;

        // Dividing whole numbers first keeps counts beyond the range of a double in proportion.
        BigInteger most = BigInteger.Max(totals.Max(), 1);
        return [.. totals.Select((total, i) => new Bar(
            Levels(lowest + (i * span), BigInteger.Min(highest, lowest + ((i + 1) * span) - 1)),
            total.ToString(total < BigInteger.Pow(10, 20) ? "D" : "0.###e0", CultureInfo.InvariantCulture),
            total.IsZero ? 0 : Math.Max(1, (double)(total * 10_000 / most)) / 10_000))];
    }

    private static string Levels(BigInteger from, BigInteger to) => FormattableString.Invariant(from == to ? (FormattableString)$"{from}" : $"{from} to {to}");

    private static Scene ToScene(Bar[] bars)
    {
        double axis = bars.Select(bar => bar.Levels).Append("level").Max(levels => Label.Width(levels)) + 8;
        double width = bars.Select(bar => End(bar) + Label.Width(bar.Count)).Append(axis + 6 + Label.Width("count")).Max();
        double height = Pitch * (Math.Max(bars.Length, 1) + 1);
        return new(width, height, [
            new Label(Ink.Note, new((axis / 2) - 4, 7), "level"),
            From(Ink.Note, new(axis + 6, 7), "count"),
            .. bars.SelectMany((bar, i) => Row(bar, Pitch * (i + 1.5))),
            new Line(Ink.Rule, [new(axis, Pitch), new(axis, height)])]);

        double Extent(Bar bar) => bar.Share == 0 ? 0 : Math.Max(2, Length * bar.Share);

        double End(Bar bar) => axis + Extent(bar) + 6;

        Mark[] Row(Bar bar, double y) =>
        [
            new Label(Ink.Plain, new((axis / 2) - 4, y), bar.Levels),
            new Box(Ink.Bar, new(axis, y - 7), new(Extent(bar), 14)),
            From(Ink.Note, new(End(bar), y), bar.Count),
        ];
    }

    private static Label From(Ink ink, Xy left, string text) => new(ink, left + new Xy(Label.Width(text) / 2, 0), text);

    private static TextBlock ToText(Bar[] bars)
    {
        Bar[] rows = [new("level", "count", 0), .. bars];
        (int levels, int count) = (rows.Max(row => row.Levels.Length), rows.Max(row => row.Count.Length));
        return new(rows.Select(row => $"{row.Levels.PadLeft(levels)}  {row.Count.PadLeft(count)}  {Blocks(row.Share)}"));
    }

    private static string Blocks(double share)
    {
        int eighths = (int)Math.Ceiling(8 * TextLength * share);
        return new string('█', eighths / 8) + " ▏▎▍▌▋▊▉"[eighths % 8];
    }

    /// <summary>A bar, whose length is a share of the longest. Only a count of 0 has no length.</summary>
    private sealed record Bar(string Levels, string Count, double Share);
}
