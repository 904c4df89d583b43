using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>A Ferrers diagram with any labels, and the cells that the moves before and after it touch.</summary>
/// <param name="Diagram">The diagram.</param>
/// <param name="Columns">The width of its box, which is drawn at least one column wide.</param>
internal sealed record FerrersPicture(FerrersDiagram Diagram, int Columns)
{
    private const double PairGap = 18;
    private const int PairTextGap = 2;
    private const double RowLabelGap = 8;
    private const double RowLabelNudge = 2;
    private const double ColumnLabelRoom = 18;
    private const double ColumnLabelCentre = 8;
    private const double DotsPerCell = 13;

    // The font's size times the number of digits that fit over a column.
    private const double ColumnLabelCapacity = 26;
    private const int DigitsPerColumn = 2;

    public ImmutableArray<int> ColumnLabels { get; init; } = [];

    public ImmutableArray<int> RowLabels { get; init; } = [];

    /// <summary>Whether each column stands for a top vertex, as in the first diagram of a pair.</summary>
    public bool IsFirst { get; init; }

    /// <summary>Whether each row stands for a bottom vertex, as in the second diagram of a pair.</summary>
    public bool IsSecond { get; init; }

    public Move? Last { get; init; }

    public Move? Next { get; init; }

    /// <summary>The side of a cell in a scene.</summary>
    public double Unit { get; init; } = 20;

    public int N => Diagram.Rows.Length;

    private int Width => Math.Max(Columns, 1);

    public static Sketch Of(FerrersDiagram d)
    {
        FerrersPicture picture = new(d, d.Columns);
        return new(Size(d), picture.ToScene, picture.ToText);
    }

    public static Sketch Pair<TModel>(
        FerrersPair<TModel> pair,
        ImmutableArray<int> columnLabels,
        ImmutableArray<int> rowLabels)
        where TModel : IModel
    {
        FerrersPicture first = new(pair.First, pair.M) { IsFirst = true, ColumnLabels = columnLabels };
        FerrersPicture second = new(pair.Second, pair.Second.Columns) { IsSecond = true, RowLabels = rowLabels };
        return new(
            Size(pair.First) + Size(pair.Second) + LabelsSize(columnLabels, rowLabels),
            () => Scene.Row(PairGap, [first.ToScene(), second.ToScene()], align: 1),
            () => TextBlock.Flow(PairTextGap, [first.ToText(), second.ToText()]));
    }

    public static PictureSize Size(FerrersDiagram d) =>
        new(Math.Max(d.Columns, d.Rows.Length), d.Area + (2.0 * d.Rows.Length));

    public static PictureSize LabelsSize(ImmutableArray<int> columnLabels, ImmutableArray<int> rowLabels) =>
        new(0, PictureSize.PerLabel * (columnLabels.Length + rowLabels.Length), 0);

    public Scene ToScene()
    {
        double left = RowLabels.IsEmpty ? 0 : Label.Width(Number(N)) + RowLabelGap;
        double top = ColumnLabels.IsEmpty ? 0 : ColumnLabelRoom;
        double columnLabelSize = Math.Min(Label.UsualSize, ColumnLabelCapacity / Number(Columns).Length);
        IEnumerable<int> rows = Enumerable.Range(0, N);
        Box[] cells = [.. rows.SelectMany(y => Enumerable.Range(0, Diagram.Rows[y]).Select(x => Cell(x, y)))];
        return new(left + (Unit * Width), top + (Unit * N), [
            new Line(Ink.Edge, [Point(0, 0), Point(0, N)]),
            .. rows.Where(y => Diagram.Rows[y] == 0).Select(EmptyRow),
            .. cells.Where(cell => cell.Ink == Ink.Cell),
            .. cells.Where(cell => cell.Ink != Ink.Cell),
            .. ColumnLabels.Select(ColumnLabel),
            .. RowLabels.Select(RowLabel)]);

        Xy Point(double x, double y) => new(left + (Unit * x), top + (Unit * (N - y)));

        Box Cell(int x, int y) =>
            new(InkOf(x, y), Point(x, y + 1), new(Unit, Unit)) { Top = TopOf(x), Bottom = BottomOf(y) };

        Box EmptyRow(int y) => Dot(Ink.Note, Point(0.5, y + 0.5), Unit / DotsPerCell) with { Bottom = BottomOf(y) };

        Label ColumnLabel(int label, int x)
        {
            Xy centre = Point(x + 0.5, N) with { Y = ColumnLabelCentre };
            return new(Ink.Plain, centre, Number(label), columnLabelSize) { Top = label };
        }

        Label RowLabel(int label, int y)
        {
            Xy centre = Point(0, y + 0.5) with { X = (left / 2) - RowLabelNudge };
            return new(Ink.Plain, centre, Number(label)) { Bottom = label };
        }
    }

    public TextBlock ToText()
    {
        TextGrid grid = new(
            East: (x, y) => TextGrid.LightIf(Has(x, y) || Has(x, y - 1)),
            North: (x, y) => TextGrid.LightIf(Has(x, y) || Has(x - 1, y) || (x == 0 && HasRow(y))),
            Inside);
        TextBlock labelled = TextBlock.Column(0, [ColumnLabelsText(), grid.Draw(Width, N)]);
        return RowLabels.IsEmpty ? labelled : TextBlock.Row(1, [RowLabelsText(), labelled]);
    }

    private TextBlock RowLabelsText()
    {
        return new(RowLabels.Reverse().SelectMany(OverABlank));

        string[] OverABlank(int label) => [Number(label).PadLeft(Number(N).Length), ""];
    }

    // A label that is too long for its column goes on over further lines.
    private TextBlock ColumnLabelsText()
    {
        int lines = ColumnLabels.IsEmpty ? 0 : (Number(Columns).Length + DigitsPerColumn - 1) / DigitsPerColumn;
        string[] padded = [.. ColumnLabels.Select(label => Number(label).PadLeft(DigitsPerColumn * lines))];
        return new(Enumerable.Range(0, lines).Select(line => string.Concat(padded.Select(label => Part(label, line)))));

        static string Part(string label, int line) => $" {label.AsSpan(DigitsPerColumn * line, DigitsPerColumn)}";
    }

    private static int VertexAt(int place, ImmutableArray<int> labels) => labels.IsEmpty ? place + 1 : labels[place];

    private int? TopOf(int x) => IsFirst ? VertexAt(x, ColumnLabels) : null;

    private int? BottomOf(int y) => IsSecond ? VertexAt(y, RowLabels) : null;

    private bool HasRow(int y) => y >= 0 && y < N;

    private bool Has(int x, int y) => HasRow(y) && x >= 0 && x < Diagram.Rows[y];

    private bool EndsRow(int? row, int x, int y) => row == y + 1 && x == Diagram.Rows[y] - 1;

    private Ink InkOf(int x, int y) =>
        EndsRow(Next?.FromRow, x, y) ? Ink.Leaving
        : Last is { } move && EndsRow(move.ToRow, x, y) ? (move.IsShift ? Ink.Shifted : Ink.Added)
        : Ink.Cell;

    private string Inside(int x, int y) =>
        EndsRow(Next?.FromRow, x, y) ? "░░"
        : Last is { } move && EndsRow(move.ToRow, x, y) ? (move.IsShift ? "▓▓" : "++")
        : x == 0 && !Has(x, y) ? " ·"
        : "  ";
}
