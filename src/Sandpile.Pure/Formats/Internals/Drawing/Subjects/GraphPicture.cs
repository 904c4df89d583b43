using static Sandpile.Pure.Mark;
using static Sandpile.Pure.TextGrid;

namespace Sandpile.Pure;

/// <summary>A configuration on its graph, and the toppling that is about to happen there, if any.</summary>
/// <param name="C">The configuration.</param>
/// <param name="Digits">The room for a height, which the frames of a trace share.</param>
/// <param name="Next">The toppling.</param>
/// <remarks>Places on a side count from 0, and the sink has place 0 on the top.</remarks>
internal sealed record GraphPicture(Configuration C, int Digits, Toppling? Next = null)
{
    public const int TextHeight = 5;
    private const double Radius = 13;
    private const double SinkSide = 20;
    private const double HeightSize = 13;
    private const double DigitWidth = 8.3;
    private const double DigitPadding = 9;
    private const double VertexGap = 14;

    // The two sides move apart as they grow, so that the edges do not lie flat.
    private const double DropPerPlace = 22;
    private const double LeastDrop = 36;
    private const double UsualDrop = 80;
    private const double WidthPerDrop = 5;
    private const double ExtraDrop = 10;

    private int Places => Math.Max(C.M + 1, C.N);

    private double VertexWidth => Math.Max(2 * Radius, (DigitWidth * Digits) + DigitPadding);

    private double Pitch => VertexWidth + VertexGap;

    private double Drop => Math.Max(DropWhileNarrow, Pitch * Places / WidthPerDrop) + ExtraDrop;

    private double DropWhileNarrow => Math.Clamp(DropPerPlace * Places, LeastDrop, UsualDrop);

    /// <summary>The columns that a height takes in text, with its brackets.</summary>
    private int TextWidth => Digits + "[]".Length;

    public static Sketch Of(Configuration c) =>
        new(Size(c), () => new GraphPicture(c, DigitsOf(c)).ToScene(), () => new GraphPicture(c, DigitsOf(c)).ToText());

    public static PictureSize Size(Configuration c)
    {
        double edges = (c.M + 1.0) * c.N;
        double vertices = PictureSize.PerLabel * 2 * (c.M + c.N);
        return new(Math.Max(c.M, c.N), edges + vertices);
    }

    public static int DigitsOf(Configuration c) => c.Top.Concat(c.Bottom).Max(height => Numeral(height).Length);

    public Scene ToScene()
    {
        Xy[] tops = Centres(C.M + 1, Radius);
        Xy[] bottoms = Centres(C.N, Radius + Drop);
        Line[] edges = [.. tops.SelectMany((_, i) => bottoms.Select((_, j) => Edge(i, j)))];
        return new((Pitch * (Places - 1)) + VertexWidth, Drop + (2 * Radius), [
            .. edges.Where(edge => edge.Ink == Ink.Edge),
            .. edges.Where(edge => edge.Ink != Ink.Edge),
            Box.Around(Ink.Sink, tops[0], new(SinkSide, SinkSide)),
            .. Enumerable.Range(1, C.M).SelectMany(i => Ring(Vertex.Top(i), tops[i])),
            .. Enumerable.Range(0, C.N).SelectMany(j => Ring(Vertex.Bottom(j + 1), bottoms[j]))]);

        Line Edge(int i, int j) => new(InkOf(Sent(i, j)), [tops[i], bottoms[j]]);
    }

    /// <summary>Every top vertex meets every bottom one, so text joins them all to one rail.</summary>
    public TextBlock ToText() => new(
        Spaced(C.M + 1, i => i == 0 ? "■" : Written(Vertex.Top(i))),
        Spaced(C.M + 1, i => Stem(Next is { Vertex.IsTop: false } ? Next.Sent[i] : null, "↑")),
        Rail(),
        Spaced(C.N, j => Stem(Next is { Vertex.IsTop: true } ? Next.Sent[j] : null, "↓")),
        Spaced(C.N, j => Written(Vertex.Bottom(j + 1))));

    private static string Numeral(long height) => FormattableString.Invariant($"{height}");

    private static string Stem(bool? sent, string arrow) => sent switch { true => arrow, false => "×", null => "│" };

    private static Ink InkOf(bool? sent) => sent switch { true => Ink.Sent, false => Ink.Kept, null => Ink.Edge };

    private bool IsUnstable(Vertex vertex) => C.Height(vertex) >= C.Degree(vertex);

    private bool? Sent(int i, int j) =>
        Next is null ? null
        : Next.Vertex == Vertex.Top(i) ? Next.Sent[j]
        : Next.Vertex == Vertex.Bottom(j + 1) ? Next.Sent[i]
        : null;

    private Xy[] Centres(int count, double y)
    {
        double indent = (Places - count) / 2.0;
        return [.. Enumerable.Range(0, count).Select(Centre)];

        Xy Centre(int place) => new((VertexWidth / 2) + (Pitch * (place + indent)), y);
    }

    private Mark[] Ring(Vertex vertex, Xy centre)
    {
        bool unstable = IsUnstable(vertex);
        Box ring = Box.Around(unstable ? Ink.Unstable : Ink.Stable, centre, new(VertexWidth, 2 * Radius), Radius);
        Label height = new(unstable ? Ink.Unstable.Solid : Ink.Plain, centre, Numeral(C.Height(vertex)), HeightSize);
        return [vertex.IsTop ? ring with { Top = vertex.Number } : ring with { Bottom = vertex.Number }, height];
    }

    private string Written(Vertex vertex)
    {
        string height = Numeral(C.Height(vertex));
        return IsUnstable(vertex) ? $"[{height}]" : height;
    }

    private string Spaced(int count, Func<int, string> item) =>
        string.Concat(Enumerable.Range(0, count).Select(place => TextBlock.Centred(item(place), TextWidth + 1)))[..^1];

    private string Rail()
    {
        IEnumerable<char> joints = Enumerable.Range(0, Places).Select(JointAt);
        return new string(' ', TextWidth / 2) + string.Join(new string('─', TextWidth), joints);
    }

    private char JointAt(int place) => Joint(
        west: LightIf(place > 0),
        east: LightIf(place < Places - 1),
        south: LightIf(place < C.N),
        north: LightIf(place <= C.M));
}
