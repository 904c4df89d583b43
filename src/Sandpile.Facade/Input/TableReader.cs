namespace Sandpile.Facade;

/// <summary>Takes the object from each row under a header.</summary>
internal sealed class TableReader
{
    private readonly Header header;
    private readonly Column objects;
    private readonly Column? values;

    /// <summary>Set if the objects' column holds only their top.</summary>
    private readonly int? bottoms;

    private TableReader(Header header, ColumnChoice choice)
    {
        this.header = header;
        string[] names = header.Names;
        if (choice.SidesAmong(names) is var (top, bottom))
        {
            objects = new(top, Kind.Configuration);
            bottoms = bottom;
            return;
        }
        objects = Only(choice.ObjectsAmong(names)) ?? throw header.Refusal(choice.UnclearObjects(names, "column"));
        if (!choice.WithValues)
            return;
        List<int> candidates = choice.ValuesAmong(names, objects.Index);
        values = Only(candidates) ?? throw header.Refusal(choice.UnclearValues(names, "column"));
    }

    /// <summary>Reads to the end of the input.</summary>
    public static IEnumerable<Line> Rows(Header header, LineQueue lines, ColumnChoice choice)
    {
        TableReader reader = new(Settled(header, lines, choice), choice);
        while (lines.Next() is { } line)
        {
            if (reader.Row(line, lines) is { } row)
                yield return row;
        }
    }

    /// <summary>The header, once the line after it has been seen.</summary>
    private static Header Settled(Header header, LineQueue lines, ColumnChoice choice)
    {
        Line? next = lines.Next();
        while (next is not null && LineHeuristics.IsFiller(next.Text))
            next = lines.Next();
        if (next is null)
            return header;
        if (header.MayBeTitle
            && LineHeuristics.IsProse(next.Text)
            && Header.Of(next, choice) is { MayBeTitle: false } real)
            return real;
        lines.PutBack(next);
        return HasUnnamedIndex(header, next) ? header with { Names = ["", .. header.Names] } : header;
    }

    // R's write.table numbers the rows, and gives that column no cell in the header.
    private static bool HasUnnamedIndex(Header header, Line first) =>
        Cells.Split(first.Text, header.Separator) is [{ Text: "1" } index, ..] cells
        && cells.Count == header.Names.Length + 1
        && (index.Form == CellForm.Quoted || (header.Separator == '\t' && header.Names.Length > 1));

    private Column? Only(List<int> candidates) =>
        candidates is [int index] ? new(index, ColumnChoice.KindOf(header.Names[index])) : null;

    private Line? Row(Line line, LineQueue lines)
    {
        if (LineHeuristics.IsFiller(line.Text) || IsComment(line) || IsHeaderAgain(line))
            return null;
        List<Cell> cells = Cells.Gather(line, lines, header.Separator);
        if (!Fits(cells))
        {
            const string Advice = "put quotes round a cell that holds the separator";
            return line.Refused($"this row has {cells.Count} cells, and the table {header.Names.Length}; {Advice}");
        }
        if (bottoms is int bottom)
            return new(line.Number, $"({Side(cells, objects.Index)};{Side(cells, bottom)})");
        Line found = Take(objects, cells, line);
        return values is null ? found : found with { Value = Take(values, cells, line) };
    }

    // A data frame writes a list with its brackets.
    private static string Side(List<Cell> cells, int column) =>
        column < cells.Count ? cells[column].Text.Trim().Trim('[', ']', '(', ')') : "";

    // As when two tables are joined end to end.
    private bool IsHeaderAgain(Line line) => line.Number != header.Line.Number && line.Text == header.Line.Text;

    // A spreadsheet does not quote a name such as #1, so a row may start with the sign too.
    private bool IsComment(Line line) =>
        LineHeuristics.WithoutComment(line) is null
        && (line.Text.AsSpan().TrimStart().StartsWith("# ") || !HoldsObject(Cells.Split(line.Text, header.Separator)));

    private bool HoldsObject(List<Cell> cells) => objects.Index < cells.Count && cells[objects.Index].IsObject;

    // Empty cells past the last column are harmless, unless commas may have cut a bare 0;1,2 short.
    private bool Fits(List<Cell> cells) =>
        cells.Count <= header.Names.Length
        || (cells.Skip(header.Names.Length).All(cell => cell.IsEmpty) && !MayBeCut(cells[objects.Index]));

    private bool MayBeCut(Cell cell) =>
        header.Separator == ',' && cell.Form == CellForm.Bare && cell.Text.Contains(';');

    private static Line Take(Column column, List<Cell> cells, Line line)
    {
        Cell cell = column.Index < cells.Count ? cells[column.Index] : new("", line.Text.Length, CellForm.Bare);

        // A data frame takes Dyck words for numbers, and writes 1100.0 if one of them is missing.
        bool isFloat = column.Kind == Kind.Dyck && cell.Text is [.., '.', '0'];
        Line whole = new(line.Number, isFloat ? cell.Text[..^2] : cell.Text) { Offset = cell.Offset };
        return LineHeuristics.WithoutComment(whole with { Kind = column.Kind })
            ?? whole.Refused($"cell {column.Index + 1} of this row holds nothing to read");
    }

    private sealed record Column(int Index, Kind? Kind);
}
