namespace Sandpile.Pure;

/// <summary>How a mark looks. Its name is a class in SVG and a style in TikZ; colours are hexadecimal RGB.</summary>
/// <remarks>Inks that must be told apart differ in dashes or weight too, so a picture can be printed in grey.</remarks>
internal sealed record Ink(
    string Name,
    string? Stroke = null,
    string? Fill = null,
    double Width = 1,
    bool Dashed = false)
{
    public const string White = "FFFFFF";
    private const string Black = "1F2328";
    private const string Grey = "59636E";
    private const string Silver = "8C959F";
    private const string Pale = "D8DEE4";
    private const string Blue = "1D4ED8";
    private const string PaleBlue = "CFE0FF";
    private const string Red = "D1242F";
    private const string PaleRed = "F7A8A8";
    private const string Green = "1A8F3C";
    private const string Purple = "A21C8E";
    private const string Sand = "FBE7B5";

    public static Ink Card { get; } = new("card", Pale, White);

    public static Ink Plain { get; } = new("plain", Fill: Black);

    public static Ink Note { get; } = new("note", Fill: Grey);

    public static Ink Grid { get; } = new("grid", Pale);

    public static Ink Rule { get; } = new("rule", Black, Width: 1.2);

    public static Ink Edge { get; } = new("edge", Silver, Width: 0.8);

    public static Ink Map { get; } = new("map", Grey, Width: 1.4);

    public static Ink Sent { get; } = new("sent", Green, Width: 2.4);

    public static Ink Kept { get; } = new("kept", Red, Width: 1.8, Dashed: true);

    public static Ink Sink { get; } = new("sink", Fill: Black);

    public static Ink Stable { get; } = new("stable", Black, Sand, 1.2);

    public static Ink Unstable { get; } = new("unstable", Blue, PaleBlue, 2.6);

    public static Ink Topple { get; } = new("topple", Blue, Width: 1.6);

    public static Ink Cell { get; } = new("cell", Grey, Sand);

    public static Ink Leaving { get; } = new("leaving", Blue, White, 1.6, Dashed: true);

    public static Ink Shifted { get; } = new("shifted", Blue, PaleBlue, 1.6);

    public static Ink Added { get; } = new("added", Red, PaleRed, 1.6);

    public static Ink Shift { get; } = new("shift", Blue, Width: 1.5, Dashed: true);

    public static Ink Add { get; } = new("add", Red, Width: 1.5);

    public static Ink Upper { get; } = new("upper", Blue, Width: 3);

    public static Ink Lower { get; } = new("lower", Purple, Width: 3);

    public static Ink Path { get; } = new("path", Black, Width: 2);

    public static Ink Area { get; } = new("area", Fill: Sand);

    public static Ink Bar { get; } = new("bar", Fill: Blue);

    /// <summary>For a mark that is there only to carry a vertex's tag.</summary>
    public static Ink Unseen { get; } = new("unseen");

    public bool IsVisible => Stroke is not null || Fill is not null;

    /// <summary>The colour of this ink's stroke as a fill, for its arrowheads and labels.</summary>
    public Ink Solid => new(Name + "-solid", Fill: Stroke);
}
