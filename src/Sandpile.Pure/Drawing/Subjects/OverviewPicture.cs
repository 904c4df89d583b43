namespace Sandpile.Pure;

/// <summary>A configuration beside all the shapes that it has, each over a caption.</summary>
internal static class OverviewPicture
{
    private const int LongestNotation = 32;

    public static Sketch Of(Configuration c)
    {
        Panel graph = new("configuration", c, GraphPicture.Of(c));
        Panel[] shapes = c.IsStable ? [.. Shapes(StableConfiguration.Trusted(c).Sorted(), c.IsSorted ? "" : " (sorted)")] : [];
        return new(
            shapes.Aggregate(graph.Sketch.Size, (size, shape) => size + shape.Sketch.Size),
            () => ToScene([graph, .. shapes]),
            () => ToText(shapes.Length > 0 ? shapes : [graph]));
    }

    // An abelian recurrent configuration is stochastically recurrent too, and Ψ gives it the same pair in both models.
    private static IEnumerable<Panel> Shapes(StableConfiguration sorted, string remark)
    {
        if (!Stochastic.IsRecurrent(sorted))
            yield break;
        FerrersPair<Stochastic> pair = Stochastic.Psi.To(new(sorted));
        yield return new("Ferrers pair" + remark, pair, FerrersPicture.Pair(pair, [], []));

        if (!Abelian.IsRecurrent(sorted))
            yield break;
        Polyomino polyomino = Bijections.Phi.To(new(sorted));
        yield return new("polyomino", polyomino, PolyominoPicture.Of(polyomino) with { Text = () => PolyominoPicture.ToText(polyomino) });
        MotzkinPath path = Bijections.Xi.To(polyomino);
        yield return new("Motzkin path", path, MotzkinPicture.Of(path));
    }

    private static TextBlock ToText(Panel[] panels) => TextBlock.Flow(TextBlock.Gap, panels.Select(panel => panel.Sketch.Text!().Over(panel.Title)));

    private static Scene ToScene(Panel[] panels)
    {
        string[] notations = [.. panels.Select(panel => panel.Value.ToString()!)];
        bool brief = notations.All(notation => notation.Length <= LongestNotation);
        Scene[] captioned = [.. panels.Select((panel, i) => Scene.Column(2, [
            panel.Sketch.Scene(),
            new(0, 10, []),
            Scene.Caption(Ink.Plain, panel.Title, 14),
            .. brief ? [Scene.Caption(Ink.Note, notations[i], 11)] : (Scene[])[]]))];
        return Scene.Column(Scene.Gap, Scene.Lines(Scene.Gap, captioned).Select(line => Scene.Row(Scene.Gap, line, align: 1)));
    }

    private sealed record Panel(string Title, object Value, Sketch Sketch);
}
