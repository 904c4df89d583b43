namespace Sandpile.Facade;

/// <summary>The line that starts a table: its separator and its columns' names.</summary>
internal sealed record Header(Line Line, char Separator, string[] Names)
{
    /// <summary>Whether each row starts with a name that has no cell in the header's line, as R writes it.</summary>
    public bool HasRowNames { get; private init; }

    /// <summary>Whether the line has one cell only, and so may be a title that happens to be a kind's name.</summary>
    public bool MayBeTitle => Names.Count(name => name.Length > 0) == 1;

    /// <summary>The header that a line is, if it names a wanted column and holds no object itself.</summary>
    public static Header? Of(Line line, ColumnChoice choice)
    {
        char[] parting = choice.IsByNumber ? [] : Cells.SeparatorsIn(line.Text);
        foreach (char separator in parting is [] ? [Cells.SeparatorOf(line.Text)] : parting)
        {
            Header header = At(line, separator);
            if (choice.ObjectsAmong(header.Names) is [int first, ..] && header.IsHeaderOf(first, choice))
                return header;
            if (choice.SidesAmong(header.Names) is not null)
                return header;
        }
        return null;
    }

    /// <summary>A line taken for a header, whatever it holds.</summary>
    public static Header At(Line line, char separator) =>
        new(line, separator, [.. Cells.Split(line.Text, separator).Select(cell => cell.Text.Trim())]);

    public static Header At(Line line) => At(line, Cells.SeparatorOf(line.Text));

    /// <summary>Whether a line fits under this header, and is not simply an object with commas or semicolons.</summary>
    public bool HasRow(Line line)
    {
        List<Cell> cells = Cells.Split(line.Text, Separator);
        return Names.Length > 1
            && cells.Count == Names.Length
            && cells.Exists(cell => cell.IsObject)
            && (Separator == '\t' || !Notation.IsObject(line.Text));
    }

    /// <summary>This header, with what only its first row can show: row names, or a separator.</summary>
    public Header Over(Line row, ColumnChoice choice)
    {
        Header parted = Names.Length == 1 ? At(Line, Cells.SeparatorOf(row.Text)).WithRowNames(row, choice) : this;
        return parted.HasRow(row) ? parted : WithRowNames(row, choice);
    }

    /// <summary>An index and one column, as of a pandas Series, if just one of the two holds an object.</summary>
    public Header? AsSeries(Line row) =>
        (Names, Cells.Split(row.Text, Separator)) is (["", string name], [Cell index, Cell cell])
        && index.IsObject != cell.IsObject
            ? this with { Names = index.IsObject ? ["object", name] : ["", "object"] }
            : null;

    public ViolationException Refusal(Violation violation) => new(violation.At(Line.Number, 1));

    private Header WithRowNames(Line row, ColumnChoice choice)
    {
        List<Cell> cells = Cells.Split(row.Text, Separator);
        return cells.Count == Names.Length + 1 && StartsWithRowName(cells, choice)
            ? this with { Names = ["", .. Names], HasRowNames = true }
            : this;
    }

    // The one cell too many could also be a fault at the row's end. Where the object stands tells which it is.
    private bool StartsWithRowName(List<Cell> cells, ColumnChoice choice)
    {
        bool isQuoted = cells[0].Form == CellForm.Quoted;
        if (!isQuoted && Separator is not ('\t' or ' '))
            return false;
        if (cells[0].Text == "1" && (isQuoted || Names.Length > 1))
            return true;
        if (cells[^1].IsEmpty)
            return false;
        return !choice.IsByNumber && choice.ObjectsAmong(Names) is [int column]
            ? cells[column + 1].IsObject && (!cells[column].IsObject || (isQuoted && cells[0].IsNumber))
            : isQuoted || cells[0].IsNumber;
    }

    // `dyck,1100` is a row, though it holds a kind's name. A name that the user gave leaves no such doubt.
    private bool IsHeaderOf(int column, ColumnChoice choice) =>
        (choice.Objects is not null && !choice.IsByNumber)
        || (LineHeuristics.IsProse(Names[column]) && !Names.Any(IsData));

    private static bool IsData(string name) =>
        !name.Equals("empty", StringComparison.OrdinalIgnoreCase) && Notation.IsObject(name);
}
