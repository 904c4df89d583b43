namespace Sandpile.Pure;

/// <summary>A picture that has been measured, and the ways to draw it once its size is accepted.</summary>
internal sealed record Sketch(
    PictureSize Size,
    Func<Scene> Scene,
    Func<TextBlock>? Text = null,
    Func<string>? Dot = null);

/// <summary>What a picture costs, known without drawing it.</summary>
/// <param name="Side">The larger of m and n, in the largest panel.</param>
/// <param name="Marks">Cells and edges in all. A label counts as <see cref="PerLabel"/> of them.</param>
/// <param name="Panels">The number of graphs, diagrams and paths.</param>
internal readonly record struct PictureSize(double Side, double Marks, double Panels = 1)
{
    /// <summary>A label, with the dot or ring that goes with it, takes this much of TeX's memory.</summary>
    public const double PerLabel = 4;

    public static PictureSize operator +(PictureSize left, PictureSize right) =>
        new(Math.Max(left.Side, right.Side), left.Marks + right.Marks, left.Panels + right.Panels);

    public static PictureSize operator *(double copies, PictureSize size) =>
        new(size.Side, copies * size.Marks, copies * size.Panels);
}
