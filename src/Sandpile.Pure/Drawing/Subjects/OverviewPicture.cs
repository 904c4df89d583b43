namespace Sandpile.Pure;

/// <summary>A configuration beside all the shapes that it has, each over a caption.</summary>
internal static class OverviewPicture
{
    private const int LongestNotation = 32;
    private const double Gap = 14;

    // A polyomino with m = 32 is exactly as wide as a page of text.
    private const int LargestTextSide = 32;

    /// <summary>Text summarises what it cannot draw, so its cost is bounded and no budget has to pay for it.</summary>
    public static Sketch Of(Configuration c, PictureFormat format)
    {
        Panel graph = new("", "configuration", c, GraphPicture.Of(c));
        Panel[] shapes = c.IsStable ? [.. Shapes(StableConfiguration.Trusted(c).Sorted(), c.IsSorted ? "" : " (sorted)")] : [];
        return new(
            format == PictureFormat.Text ? default : shapes.Aggregate(graph.Sketch.Size, (size, shape) => size + shape.Sketch.Size),
            () => ToScene([graph, .. shapes]),
            () => ToText(shapes.Length > 0 ? shapes : [graph], c));
    }

    // An abelian recurrent configuration is stochastically recurrent too, and Ψ gives it the same pair in both models.
    private static IEnumerable<Panel> Shapes(StableConfiguration sorted, string remark)
    {
        if (!Stochastic.IsRecurrent(sorted))
            yield break;
        FerrersPair<Stochastic> pair = Stochastic.Psi.To(new(sorted));
        yield return new("Ψ", "Ferrers pair" + remark, pair, FerrersPicture.Pair(pair, [], []));

        if (!Abelian.IsRecurrent(sorted))
            yield break;
        Polyomino polyomino = Bijections.Phi.To(new(sorted));
        yield return new("Diff", "polyomino", polyomino, PolyominoPicture.Of(polyomino) with { Text = () => PolyominoPicture.ToText(polyomino) });
        MotzkinPath path = Bijections.Xi.To(polyomino);
        yield return new("Ξ", "Motzkin path", path, MotzkinPicture.Of(path));
    }

    private static TextBlock ToText(Panel[] panels, Configuration c)
    {
        TextBlock?[] drawn = Array.ConvertAll(panels, Fitted);
        TextBlock summaries = new(panels.Where((_, i) => drawn[i] is null).Select(panel => $"{panel.Title}: too large to draw ({Summary(panel.Value, c)})"));
        return TextBlock.Column(1, [TextBlock.Flow(TextBlock.Gap, drawn.OfType<TextBlock>()), summaries]);
    }

    private static TextBlock? Fitted(Panel panel) =>
        panel.Sketch.Size.Side <= LargestTextSide && panel.Sketch.Text!() is { Width: <= TextBlock.PageWidth } block ? block.Over(panel.Title) : null;

    private static string Summary(object value, Configuration c) => FormattableString.Invariant(value switch
    {
        FerrersPair<Stochastic> pair => $"areas {pair.First.Area} and {pair.Second.Area}",
        Polyomino polyomino => $"{polyomino.M + 1} by {polyomino.N}, area {polyomino.Area}",
        MotzkinPath path => $"length {path.Steps.Length}, area {path.Area}",
        _ => (FormattableString)$"m = {c.M}, n = {c.N}",
    });

    private static Scene ToScene(Panel[] panels)
    {
        bool brief = panels.All(panel => panel.Notation.Length <= LongestNotation);
        return Scene.Column(Scene.Gap, Scene.Lines(Gap, panels.Select(Reached)).Select(line => Scene.Row(Gap, line, align: 1)));

        Scene Reached(Panel panel) => panel.Map.Length == 0
            ? Captioned(panel)
            : Scene.Row(Gap, [Scene.Arrow(Ink.Map, panel.Map, "", 0, length: 28).Padded(0, brief ? 64 : 48), Captioned(panel)], align: 1);

        Scene Captioned(Panel panel) => Scene.Column(2, [
            panel.Sketch.Scene(),
            new(0, 10, []),
            Scene.Caption(Ink.Plain, panel.Title, 14),
            .. brief ? [Scene.Caption(Ink.Note, panel.Notation, 11)] : (Scene[])[]]);
    }

    /// <summary>One shape, and the name of the map that leads to it from the shape before.</summary>
    private sealed record Panel(string Map, string Title, object Value, Sketch Sketch)
    {
        public string Notation => Value.ToString()!;
    }
}
