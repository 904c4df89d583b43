using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A configuration on its graph, and the toppling that is about to happen there, if any.</summary>
/// <param name="C">The configuration.</param>
/// <param name="Digits">The room for a height, which the frames of a trace share.</param>
/// <param name="Next">The toppling.</param>
/// <remarks>Places on a side count from 0, and the sink has place 0 on the top.</remarks>
internal sealed record GraphPicture(Configuration C, int Digits, Toppling? Next = null)
{
    private const double Radius = 13;

    private int Places => Math.Max(C.M + 1, C.N);

    private double VertexWidth => Math.Max(2 * Radius, (8.3 * Digits) + 9);

    private double Pitch => VertexWidth + 14;

    private double Drop => Math.Max(Math.Clamp(22 * Places, 36, 80), Pitch * Places / 5) + 10;

    public static Sketch Of(Configuration c) =>
        new(Size(c), () => new GraphPicture(c, DigitsOf(c)).ToScene(), () => new GraphPicture(c, DigitsOf(c)).ToText());

    public static PictureSize Size(Configuration c) => new(Math.Max(c.M, c.N), ((c.M + 1.0) * c.N) + (PictureSize.PerLabel * 2 * (c.M + c.N)));

    public static int DigitsOf(Configuration c) => c.Top.Concat(c.Bottom).Max(height => Numeral(height).Length);

    public Scene ToScene()
    {
        IEnumerable<Mark> edges =
            from i in Enumerable.Range(0, C.M + 1)
            from j in Enumerable.Range(0, C.N)
            let sent = Sent(i, j)
            orderby sent is not null
            select new Line(sent switch { true => Ink.Sent, false => Ink.Kept, null => Ink.Edge }, [TopCentre(i), BottomCentre(j)]);
        return new((Pitch * (Places - 1)) + VertexWidth, Drop + (2 * Radius), [
            .. edges,
            Box.Around(Ink.Sink, TopCentre(0), new(20, 20)),
            .. Enumerable.Range(1, C.M).SelectMany(i => Ring(Vertex.Top(i), TopCentre(i))),
            .. Enumerable.Range(0, C.N).SelectMany(j => Ring(Vertex.Bottom(j + 1), BottomCentre(j)))]);
    }

    /// <summary>Every top vertex meets every bottom one, so text joins them all to one rail.</summary>
    public TextBlock ToText() => new(
        Spaced(C.M + 1, i => i == 0 ? "■" : Written(Vertex.Top(i))),
        Spaced(C.M + 1, i => Stem(Next is { Vertex.IsTop: false } ? Next.Sent[i] : null, "↑")),
        new string(' ', (Digits + 2) / 2) + string.Join(new string('─', Digits + 2), Enumerable.Range(0, Places).Select(Joint)),
        Spaced(C.N, j => Stem(Next is { Vertex.IsTop: true } ? Next.Sent[j] : null, "↓")),
        Spaced(C.N, j => Written(Vertex.Bottom(j + 1))));

    private static string Numeral(long height) => FormattableString.Invariant($"{height}");

    private static string Stem(bool? sent, string arrow) => sent switch { true => arrow, false => "×", null => "│" };

    private static TextStroke LineIf(bool present) => present ? TextStroke.Light : TextStroke.None;

    private bool IsUnstable(Vertex vertex) => C.Height(vertex) >= C.Degree(vertex);

    private bool? Sent(int i, int j) =>
        Next?.Vertex == Vertex.Top(i) ? Next.Sent[j]
        : Next?.Vertex == Vertex.Bottom(j + 1) ? Next.Sent[i]
        : null;

    private Xy TopCentre(int i) => new(Across(i, C.M + 1), Radius);

    private Xy BottomCentre(int j) => new(Across(j, C.N), Radius + Drop);

    private double Across(int place, int count) => (VertexWidth / 2) + (Pitch * (place + ((Places - count) / 2.0)));

    private Mark[] Ring(Vertex vertex, Xy centre) =>
    [
        Box.Around(IsUnstable(vertex) ? Ink.Unstable : Ink.Stable, centre, new(VertexWidth, 2 * Radius), Radius),
        new Label(IsUnstable(vertex) ? Ink.Unstable.Solid : Ink.Plain, centre, Numeral(C.Height(vertex)), 13),
    ];

    private string Written(Vertex vertex) => IsUnstable(vertex) ? $"[{Numeral(C.Height(vertex))}]" : Numeral(C.Height(vertex));

    private string Spaced(int count, Func<int, string> item) =>
        string.Concat(Enumerable.Range(0, count).Select(place => TextBlock.Centred(item(place), Digits + 3)))[..^1];

    private char Joint(int place) => TextGrid.Joint(LineIf(place > 0), LineIf(place < Places - 1), LineIf(place < C.N), LineIf(place <= C.M));
}
