using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A DAG in columns by level. An Add leads to the next column, and a Shift down its own.</summary>
internal static class DagPicture
{
    private const double Unit = 11;
    private const double Padding = 6;
    private const double CardRadius = 4;
    private const double TitleCentre = 7;
    private const double LegendGap = 16;
    private const double KeyGap = 24;
    private const double KeyLength = 36;
    private const double KeyHeight = 8;

    public static Sketch Of<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        PictureSize edges = new(0, PictureSize.PerLabel * dag.Edges.Length, 0);
        return new(
            dag.Vertices.Aggregate(edges, (size, diagram) => size + FerrersPicture.Size(diagram)),
            () => Scene.Column(LegendGap, [ToScene(dag), .. Legend(dag.Edges)]),
            Dot: () => DagDot.Render(dag));
    }

    private static Scene ToScene<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        FerrersDiagram[][] levels = [.. dag.Vertices.GroupBy(diagram => diagram.Area, (_, level) => level.ToArray())];
        Xy inset = new(Padding, Padding);
        Xy card = (Unit * new Xy(Math.Max(dag.M, 1), dag.N)) + (2 * inset);
        DagLayout layout = new(card, levels.Length, levels.Max(level => level.Length));
        Dictionary<FerrersDiagram, Xy> centres = levels.SelectMany(Placed).ToDictionary();
        return new(layout.Width, layout.Height, [
            .. Enumerable.Range(0, levels.Length).Select(Title),
            .. dag.Edges.SelectMany(Edge),
            .. dag.Vertices.SelectMany(Node)]);

        IEnumerable<(FerrersDiagram, Xy)> Placed(FerrersDiagram[] level, int x)
        {
            double firstRow = (layout.Tallest - level.Length) / 2.0;
            return level.Select((diagram, y) => (diagram, layout.Centre(x, y + firstRow)));
        }

        Label Title(int x) => new(Ink.Note, layout.Centre(x, 0) with { Y = TitleCentre }, DagLayout.Title(x));

        Mark[] Edge(FerrersEdge edge) => Arrow(InkOf(edge.Move), layout.Route(centres[edge.From], centres[edge.To]));

        Mark[] Node(FerrersDiagram diagram)
        {
            Xy corner = centres[diagram] - (0.5 * card);
            Scene cells = new FerrersPicture(diagram, dag.M) { Unit = Unit }.ToScene();
            return [new Box(Ink.Card, corner, card, CardRadius), .. cells.At(corner + inset)];
        }
    }

    private static Ink InkOf(Move move) => move.IsShift ? Ink.Shift : Ink.Add;

    private static Scene[] Legend(ImmutableArray<FerrersEdge> edges)
    {
        IEnumerable<Move> oneOfEachKind = edges.Select(edge => edge.Move).DistinctBy(move => move.IsShift);
        return edges.IsEmpty ? [] : [Scene.Row(KeyGap, oneOfEachKind.Select(Key))];
    }

    private static Scene Key(Move move)
    {
        Mark[] arrow = Arrow(InkOf(move), new(0, KeyHeight / 2), new(KeyLength, KeyHeight / 2));
        Scene name = Scene.Caption(InkOf(move).Solid, move.IsShift ? "Shift" : "Add");
        return Scene.Row(Padding, [new(KeyLength, KeyHeight, arrow), name]);
    }
}
