using static System.FormattableString;

namespace Sandpile.Pure;

/// <summary>A configuration beside all the shapes that it has, each over a caption.</summary>
internal static class OverviewPicture
{
    private const int LongestNotation = 32;
    private const double Gap = 14;
    private const double LineGap = 2;
    private const double CaptionGap = 10;
    private const double TitleSize = 14;
    private const double NotationSize = 11;
    private const double ArrowLength = 28;
    private const double ArrowLiftOverTitle = 48;
    private const double ArrowLiftOverNotation = 64;

    // A polyomino with m = 32 is exactly as wide as a page of text.
    private const int LargestTextSide = 32;

    /// <summary>Text summarises what it cannot draw, so its cost is bounded and no budget has to pay for it.</summary>
    public static Sketch Of(Configuration c, PictureFormat format)
    {
        Panel graph = new("", "configuration", c, GraphPicture.Of(c));
        Panel[] shapes = c.IsStable ? [.. Shapes(c)] : [];
        PictureSize size = shapes.Aggregate(graph.Sketch.Size, (sum, shape) => sum + shape.Sketch.Size);
        return new(
            format == PictureFormat.Text ? default : size,
            () => ToScene([graph, .. shapes]),
            () => ToText(shapes.Length > 0 ? shapes : [graph], c));
    }

    // An abelian recurrent configuration is stochastically recurrent too, and Ψ gives it the same pair in both models.
    private static IEnumerable<Panel> Shapes(Configuration stable)
    {
        StableConfiguration sorted = StableConfiguration.Trusted(stable).Sorted();
        if (!Stochastic.IsRecurrent(sorted))
            yield break;
        FerrersPair<Stochastic> pair = Stochastic.Psi.To(new(sorted));
        string title = stable.IsSorted ? "Ferrers pair" : "Ferrers pair (sorted)";
        yield return new("Ψ", title, pair, FerrersPicture.Pair(pair, [], []));

        if (!Abelian.IsRecurrent(sorted))
            yield break;
        Polyomino polyomino = Bijections.Phi.To(new(sorted));
        Sketch withoutLegend = PolyominoPicture.Of(polyomino) with { Text = () => PolyominoPicture.ToText(polyomino) };
        yield return new("Diff", "polyomino", polyomino, withoutLegend);

        MotzkinPath path = Bijections.Xi.To(polyomino);
        yield return new("Ξ", "Motzkin path", path, MotzkinPicture.Of(path));
    }

    private static TextBlock ToText(Panel[] panels, Configuration c)
    {
        TextBlock?[] drawn = Array.ConvertAll(panels, Fitted);
        IEnumerable<Panel> leftOut = panels.Where((_, i) => drawn[i] is null);
        TextBlock summaries = new(leftOut.Select(panel => $"{panel.Title}: too large to draw ({Summary(panel, c)})"));
        return TextBlock.Column(1, [TextBlock.Flow(TextBlock.Gap, drawn.OfType<TextBlock>()), summaries]);
    }

    private static TextBlock? Fitted(Panel panel)
    {
        if (panel.Sketch.Size.Side > LargestTextSide)
            return null;
        TextBlock block = panel.Sketch.Text!();
        return block.Width <= TextBlock.PageWidth ? block.Over(panel.Title) : null;
    }

    private static string Summary(Panel panel, Configuration c) => panel.Value switch
    {
        FerrersPair<Stochastic> pair => Invariant($"areas {pair.First.Area} and {pair.Second.Area}"),
        Polyomino polyomino => Invariant($"{polyomino.M + 1} by {polyomino.N}, area {polyomino.Area}"),
        MotzkinPath path => Invariant($"length {path.Steps.Length}, area {path.Area}"),
        _ => Invariant($"m = {c.M}, n = {c.N}"),
    };

    private static Scene ToScene(Panel[] panels)
    {
        bool withNotation = panels.All(panel => panel.Notation.Length <= LongestNotation);
        return Scene.Column(Scene.Gap, Scene.Lines(Gap, panels.Select(Reached)));

        Scene Reached(Panel panel) =>
            panel.Map.Length == 0 ? Captioned(panel) : Scene.Row(Gap, [Arrow(panel), Captioned(panel)], align: 1);

        Scene Arrow(Panel panel)
        {
            double lift = withNotation ? ArrowLiftOverNotation : ArrowLiftOverTitle;
            return Scene.Arrow(Ink.Map, panel.Map, "", 0, ArrowLength).Padded(0, lift);
        }

        Scene Captioned(Panel panel)
        {
            Scene space = new(0, CaptionGap, []);
            Scene title = Scene.Caption(Ink.Plain, panel.Title, TitleSize);
            Scene[] notation = withNotation ? [Scene.Caption(Ink.Note, panel.Notation, NotationSize)] : [];
            return Scene.Column(LineGap, [panel.Sketch.Scene(), space, title, .. notation]);
        }
    }

    /// <summary>One shape, and the name of the map that leads to it from the shape before.</summary>
    private sealed record Panel(string Map, string Title, object Value, Sketch Sketch)
    {
        public string Notation => Value.ToString()!;
    }
}
