using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A DAG in columns by level, the number of Adds from the source. An Add leads to the next column, and a Shift down its own.</summary>
internal static class DagPicture
{
    private const double Unit = 11;
    private const double Padding = 6;
    private const double Heading = 26;

    public static Sketch Of<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        PictureSize edges = new(0, PictureSize.PerLabel * dag.Edges.Length, 0);
        return new(
            dag.Vertices.Aggregate(edges, (size, diagram) => size + FerrersPicture.Size(diagram)),
            () => Scene.Column(16, [ToScene(dag), .. Legend(dag.Edges)]),
            Dot: () => DagDot.Render(dag));
    }

    private static Scene ToScene<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        FerrersDiagram[][] levels = [.. dag.Vertices.GroupBy(diagram => diagram.Area, (_, level) => level.ToArray())];
        int tallest = levels.Max(level => level.Length);
        Xy card = new((Unit * Math.Max(dag.M, 1)) + (2 * Padding), (Unit * dag.N) + (2 * Padding));
        Xy pitch = card + new Xy(40 + (10 * tallest), 30);
        double margin = Math.Max(Label.Width($"level {Number(levels.Length)}"), card.X + (2 * Bow(tallest - 1))) / 2;
        Dictionary<FerrersDiagram, Xy> centres = levels
            .SelectMany((level, x) => level.Select((diagram, y) => (diagram, Centre(x, y + ((tallest - level.Length) / 2.0)))))
            .ToDictionary();
        return new(Centre(levels.Length - 1, 0).X + margin, Centre(0, tallest - 1).Y + (card.Y / 2), [
            .. levels.Select((_, x) => new Label(Ink.Note, Centre(x, 0) with { Y = 7 }, $"level {Number(x)}")),
            .. dag.Edges.SelectMany(edge => Arrow(InkOf(edge.Move), Route(centres[edge.From], centres[edge.To]))),
            .. dag.Vertices.SelectMany(diagram => Node(diagram, centres[diagram] - (0.5 * card)))]);

        Xy Centre(int x, double y) => new(margin + (pitch.X * x), Heading + (card.Y / 2) + (pitch.Y * y));

        IEnumerable<Mark> Node(FerrersDiagram diagram, Xy corner) =>
            new FerrersPicture(diagram, dag.M) { Unit = Unit }.ToScene().At(corner + new Xy(Padding, Padding)).Prepend(new Box(Ink.Card, corner, card, 4));

        // Adds fan out along the side of a card, to keep their heads apart. A Shift that skips a card bows round it, on alternate sides.
        Xy[] Route(Xy from, Xy to)
        {
            double rows = (to.Y - from.Y) / pitch.Y;
            if (to.X > from.X)
            {
                Xy port = new((card.X / 2) + 2, 0.3 * card.Y * Math.Tanh(rows / 2));
                return [from + port, to - port];
            }
            if (rows < 1.5)
                return [from + new Xy(0, card.Y / 2), to - new Xy(0, (card.Y / 2) + 1)];
            double side = Math.Round((from.Y - Centre(0, 0).Y - 1) / pitch.Y) % 2 == 0 ? 1 : -1;
            Xy corner = new(side * card.X / 2, (card.Y / 2) - 3);
            return Arc(from + corner, to + corner with { Y = -corner.Y }, side * Bow(rows));
        }
    }

    private static double Bow(double rows) => rows < 1.5 ? 0 : 8 + (4 * rows);

    /// <summary>A parabola that leaves the straight line by <paramref name="bow"/> at most. Its last segment is long enough for a head.</summary>
    private static Xy[] Arc(Xy from, Xy to, double bow) =>
        [.. Enumerable.Range(0, 9).Select(i => i / 8.0).Select(t => from + (t * (to - from)) + new Xy(4 * t * (1 - t) * bow, 0))];

    private static Ink InkOf(Move move) => move.IsShift ? Ink.Shift : Ink.Add;

    private static Scene[] Legend(ImmutableArray<FerrersEdge> edges) =>
        edges.IsEmpty ? [] : [Scene.Row(24, edges.Select(edge => edge.Move).DistinctBy(move => move.IsShift).Select(Key))];

    private static Scene Key(Move move) =>
        Scene.Row(6, [new(36, 8, Arrow(InkOf(move), new(0, 4), new(36, 4))), Scene.Caption(InkOf(move).Solid, move.IsShift ? "Shift" : "Add")]);
}
