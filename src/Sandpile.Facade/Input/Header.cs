namespace Sandpile.Facade;

/// <summary>The line that starts a table: its separator and its columns' names.</summary>
internal sealed record Header(Line Line, char Separator, string[] Names)
{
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

    public ViolationException Refusal(Violation violation) => new(violation.At(Line.Number, 1));

    // `dyck,1100` is a row, though it holds a kind's name. A name that the user gave leaves no such doubt.
    private bool IsHeaderOf(int column, ColumnChoice choice) =>
        (choice.Objects is not null && !choice.IsByNumber)
        || (LineHeuristics.IsProse(Names[column]) && !Names.Any(IsData));

    private static bool IsData(string name) =>
        !name.Equals("empty", StringComparison.OrdinalIgnoreCase) && Notation.IsObject(name);
}
