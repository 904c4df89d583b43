using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A Ferrers diagram in a box of at least one column, with any labels, and the cells that the moves before and after it touch.</summary>
internal sealed record FerrersPicture(FerrersDiagram Diagram, int Columns)
{
    public ImmutableArray<int> ColumnLabels { get; init; } = [];

    public ImmutableArray<int> RowLabels { get; init; } = [];

    public Move? Last { get; init; }

    public Move? Next { get; init; }

    /// <summary>The side of a cell in a scene.</summary>
    public double Unit { get; init; } = 20;

    public int N => Diagram.Rows.Length;

    private int Width => Math.Max(Columns, 1);

    public static Sketch Of(FerrersDiagram d) =>
        new(Size(d), () => new FerrersPicture(d, d.Columns).ToScene(), () => new FerrersPicture(d, d.Columns).ToText());

    public static Sketch Pair<TModel>(FerrersPair<TModel> pair, ImmutableArray<int> columnLabels, ImmutableArray<int> rowLabels)
        where TModel : IModel
    {
        FerrersPicture first = new(pair.First, pair.M) { ColumnLabels = columnLabels };
        FerrersPicture second = new(pair.Second, pair.Second.Columns) { RowLabels = rowLabels };
        return new(
            Size(pair.First) + Size(pair.Second) + LabelsSize(columnLabels, rowLabels),
            () => Scene.Row(18, [first.ToScene(), second.ToScene()], align: 1),
            () => TextBlock.Flow(2, [first.ToText(), second.ToText()]));
    }

    public static PictureSize Size(FerrersDiagram d) => new(Math.Max(d.Columns, d.Rows.Length), d.Area + (2.0 * d.Rows.Length));

    public static PictureSize LabelsSize(ImmutableArray<int> columnLabels, ImmutableArray<int> rowLabels) =>
        new(0, PictureSize.PerLabel * (columnLabels.Length + rowLabels.Length), 0);

    public Scene ToScene()
    {
        Xy margin = new(RowLabels.IsEmpty ? 0 : Label.Width(Number(N)) + 8, ColumnLabels.IsEmpty ? 0 : 18);
        double columnLabelSize = Math.Min(12, 26.0 / Number(Columns).Length);
        IEnumerable<Mark> cells =
            from y in Enumerable.Range(0, N)
            from x in Enumerable.Range(0, Diagram.Rows[y])
            let highlight = Highlight(x, y)
            orderby highlight is not null
            select new Box(highlight ?? Ink.Cell, Point(x, y + 1), new(Unit, Unit));
        return new(margin.X + (Unit * Width), margin.Y + (Unit * N), [
            new Line(Ink.Edge, [Point(0, 0), Point(0, N)]),
            .. Enumerable.Range(0, N).Where(y => Diagram.Rows[y] == 0).Select(y => Dot(Ink.Note, Point(0.5, y + 0.5), Unit / 13)),
            .. cells,
            .. ColumnLabels.Select((label, x) => new Label(Ink.Plain, Point(x + 0.5, N) with { Y = 8 }, Number(label), columnLabelSize)),
            .. RowLabels.Select((label, y) => new Label(Ink.Plain, Point(0, y + 0.5) with { X = (margin.X / 2) - 2 }, Number(label)))]);

        Xy Point(double x, double y) => margin + (Unit * new Xy(x, N - y));
    }

    public TextBlock ToText()
    {
        TextGrid grid = new(
            East: (x, y) => Has(x, y) || Has(x, y - 1) ? TextStroke.Light : TextStroke.None,
            North: (x, y) => Has(x, y) || Has(x - 1, y) || (x == 0 && y >= 0 && y < N) ? TextStroke.Light : TextStroke.None,
            Inside);
        TextBlock labelled = TextBlock.Column(0, [ColumnLabelsText(), grid.Draw(Width, N)]);
        TextBlock rowLabels = new(RowLabels.Reverse().SelectMany(label => (string[])[Number(label).PadLeft(Number(N).Length), ""]));
        return RowLabels.IsEmpty ? labelled : TextBlock.Row(1, [rowLabels, labelled]);
    }

    // A column has room for two digits, so longer labels go on over further lines.
    private TextBlock ColumnLabelsText()
    {
        int lines = ColumnLabels.IsEmpty ? 0 : (Number(Columns).Length + 1) / 2;
        return new(Enumerable.Range(0, lines).Select(line =>
            string.Concat(ColumnLabels.Select(label => " " + Number(label).PadLeft(2 * lines).AsSpan(2 * line, 2).ToString()))));
    }

    private bool Has(int x, int y) => y >= 0 && y < N && x >= 0 && x < Diagram.Rows[y];

    private bool EndsRow(int? row, int x, int y) => row == y + 1 && x == Diagram.Rows[y] - 1;

    private Ink? Highlight(int x, int y) =>
        EndsRow(Next?.FromRow, x, y) ? Ink.Leaving
        : Last is { } move && EndsRow(move.ToRow, x, y) ? (move.IsShift ? Ink.Shifted : Ink.Added)
        : null;

    private string Inside(int x, int y) =>
        EndsRow(Next?.FromRow, x, y) ? "░░"
        : Last is { } move && EndsRow(move.ToRow, x, y) ? (move.IsShift ? "▓▓" : "++")
        : x == 0 && !Has(x, y) ? " ·"
        : "  ";
}
