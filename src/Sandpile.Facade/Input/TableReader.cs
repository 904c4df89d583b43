namespace Sandpile.Facade;

/// <summary>Takes the object from each row under a header.</summary>
internal sealed class TableReader
{
    private static readonly string[] SpreadsheetErrors =
        ["#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];

    private readonly Header header;
    private readonly Column objects;
    private readonly Column? values;

    /// <summary>Set if the objects' column holds only their top.</summary>
    private readonly int? bottoms;

    private TableReader(Header header, ColumnChoice choice)
    {
        this.header = header;
        string[] names = header.Names;
        (int Top, int Bottom)? sides = choice.SidesAmong(names);
        bottoms = sides?.Bottom;
        objects = Only(sides is var (top, _) ? [top] : choice.ObjectsAmong(names))
            ?? throw header.Refusal(choice.UnclearObjects(names, "column"));
        if (!choice.WithValues)
            return;
        List<int> taken = bottoms is int bottom ? [objects.Index, bottom] : [objects.Index];
        values = Only(choice.ValuesAmong(names, taken))
            ?? throw header.Refusal(choice.UnclearValues(names, taken, "column"));
    }

    /// <summary>Reads to the end of the input.</summary>
    public static IEnumerable<Line> Rows(Header header, LineQueue lines, ColumnChoice choice)
    {
        TableReader reader = new(header, choice);
        while (lines.Next() is { } line)
        {
            if (reader.Row(line, lines) is { } row)
                yield return row;
        }
    }

    private Column? Only(List<int> candidates) =>
        candidates is [int index] ? new(index, ColumnChoice.KindOf(header.Names[index])) : null;

    private Line? Row(Line line, LineQueue lines)
    {
        if (LineHeuristics.IsFiller(line.Text) || IsComment(line) || IsHeaderAgain(line))
            return null;
        List<Cell> cells = Cells.Gather(line, lines, header.Separator);
        if (!Fits(cells))
            return line.Refused($"this row has {cells.Count} cells, and the table {header.Names.Length}{Cure(cells)}");
        Line found = bottoms is int bottom
            ? Line.OfSides(line.Number, TextAt(objects.Index, cells), TextAt(bottom, cells))
            : Take(objects, cells, line).WithoutFloatingPoint();
        return values is null ? found : found.With(Take(values, cells, line));
    }

    private string Cure(List<Cell> cells) => (cells.Count - header.Names.Length) switch
    {
        < 0 => "",
        1 => "; put quotes round a cell that holds the separator, or name every column in the header",
        _ => "; put quotes round a cell that holds the separator",
    };

    private static string TextAt(int column, List<Cell> cells) => column < cells.Count ? cells[column].Text : "";

    // As when two tables are joined end to end.
    private bool IsHeaderAgain(Line line) => line.Number != header.Line.Number && line.Text == header.Line.Text;

    // A spreadsheet does not quote a name such as #1 or an error such as #N/A, so a row may start with the sign too.
    private bool IsComment(Line line) =>
        LineHeuristics.WithoutComment(line) is null
        && !SpreadsheetErrors.Contains(Cells.Split(line.Text, header.Separator)[0].Text)
        && (line.Text.AsSpan().TrimStart().StartsWith("# ") || !HoldsObject(Cells.Split(line.Text, header.Separator)));

    private bool HoldsObject(List<Cell> cells) => objects.Index < cells.Count && cells[objects.Index].IsObject;

    // Empty cells past the last column are harmless, unless commas may have cut a bare 0;1,2 short. Where the header
    // is a cell short, a short row may lack its first cell as well as its last.
    private bool Fits(List<Cell> cells) => cells.Count <= header.Names.Length
        ? !header.HasRowNames || cells.Count == header.Names.Length
        : cells.Skip(header.Names.Length).All(cell => cell.IsEmpty) && !MayBeCut(cells[objects.Index]);

    private bool MayBeCut(Cell cell) =>
        header.Separator == ',' && cell.Form == CellForm.Bare && cell.Text.Contains(';');

    private static Line Take(Column column, List<Cell> cells, Line line)
    {
        Cell cell = column.Index < cells.Count ? cells[column.Index] : new("", line.Text.Length, CellForm.Bare);
        Line whole = new(line.Number, cell.Text) { Offset = cell.Offset };
        return LineHeuristics.WithoutComment(whole with { Kind = column.Kind })
            ?? whole.Refused($"cell {column.Index + 1} of this row holds nothing to read");
    }

    private sealed record Column(int Index, Kind? Kind);
}
