using System.Numerics;
using LanguageExt;
using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>Counts as horizontal bars, each between its values and its count.</summary>
internal static class HistogramPicture
{
    private const string CountHeading = "count";
    private const int LongestLabel = 100;
    private const int MarksPerBar = 3;
    private const int TextLength = 40;
    private const double Length = 360;
    private const double LeastLength = 2;
    private const double Thickness = 14;
    private const double Pitch = 18;
    private const double AxisGap = 8;
    private const double CountGap = 6;

    public static Either<Violation, Sketch> Of(IEnumerable<KeyValuePair<long, BigInteger>> countsByValue, string label)
    {
        KeyValuePair<long, BigInteger>[] counts = [.. countsByValue];
        return (CheckLabel(label) ?? CheckCounts(counts, label)).OrElse(() => Of(HistogramBar.Of(counts), label));
    }

    private static Sketch Of(HistogramBar[] bars, string label)
    {
        PictureSize size = new(bars.Length, MarksPerBar * PictureSize.PerLabel * bars.Length);
        return new(size, () => ToScene(bars, label), () => ToText(bars, label));
    }

    private static Violation? CheckLabel(string label) => label.Length <= LongestLabel && !label.Any(char.IsControl)
        ? null
        : Violation.Of(Condition.InRange, "label", $"a label must be one line of at most {LongestLabel} characters");

    private static Violation? CheckCounts(KeyValuePair<long, BigInteger>[] counts, string label) =>
        counts.Where(count => count.Value.Sign < 0).Select(count => Negative(count, label)).FirstOrDefault();

    private static Violation Negative(KeyValuePair<long, BigInteger> count, string label) => Violation.Of(
        Condition.InRange,
        "count",
        $"{label} {count.Key} has count {count.Value}; a count cannot be negative");

    private static Scene ToScene(HistogramBar[] bars, string label)
    {
        double axis = bars.Select(bar => bar.Values).Append(label).Max(values => Label.Width(values)) + AxisGap;
        double valuesCentre = (axis - AxisGap) / 2;
        double headingEnd = axis + CountGap + Label.Width(CountHeading);
        double width = bars.Select(bar => End(bar) + Label.Width(bar.Count)).Append(headingEnd).Max();
        double height = Pitch * (Math.Max(bars.Length, 1) + 1);
        return new(width, height, [
            new Label(Ink.Note, new(valuesCentre, Thickness / 2), label) { IsVerbatim = true },
            Starting(new(axis + CountGap, Thickness / 2), CountHeading),
            .. bars.SelectMany((bar, i) => Row(bar, Pitch * (i + 1.5))),
            new Line(Ink.Rule, [new(axis, Pitch), new(axis, height)])]);

        double End(HistogramBar bar) => axis + Extent(bar) + CountGap;

        Mark[] Row(HistogramBar bar, double y) =>
        [
            new Label(Ink.Plain, new(valuesCentre, y), bar.Values),
            new Box(Ink.Bar, new(axis, y - (Thickness / 2)), new(Extent(bar), Thickness)),
            Starting(new(End(bar), y), bar.Count),
        ];
    }

    private static double Extent(HistogramBar bar) => bar.Share == 0 ? 0 : Math.Max(LeastLength, Length * bar.Share);

    private static Label Starting(Xy left, string text) => new(Ink.Note, left + new Xy(Label.Width(text) / 2, 0), text);

    private static TextBlock ToText(HistogramBar[] bars, string label)
    {
        HistogramBar[] rows = [new(label, CountHeading, 0), .. bars];
        int valuesWidth = rows.Max(row => row.Values.Length);
        int countWidth = rows.Max(row => row.Count.Length);
        return new(rows.Select(Row));

        string Row(HistogramBar row) =>
            $"{row.Values.PadLeft(valuesWidth)}  {row.Count.PadLeft(countWidth)}  {Blocks(row.Share)}";
    }

    private static string Blocks(double share)
    {
        int eighths = (int)Math.Ceiling(8 * TextLength * share);
        return new string('█', eighths / 8) + " ▏▎▍▌▋▊▉"[eighths % 8];
    }
}
