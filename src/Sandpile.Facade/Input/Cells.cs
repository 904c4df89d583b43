namespace Sandpile.Facade;

/// <summary>Cuts a row into cells as RFC 4180 does. Brackets keep a cell whole too, as in <c>a,(0,2;1)</c>.</summary>
/// <remarks>
/// Sep 0.18 and CsvHelper 34 do not fit. Each reads on before it gives the first row, so a terminal or a pipe would
/// wait for its answer; each adds 30 to 50 ms of compiling to a run; and neither knows brackets.
/// </remarks>
internal static class Cells
{
    private const string Separators = "\t,;";
    private const int MostLinesInRow = 100;

    public static List<Cell> Split(string row, char separator)
    {
        List<Cell> cells = [];
        row = separator == ' ' ? row.TrimEnd() : row;

        // No bracket is scanned twice, so the time is linear however they nest.
        int scanned = 0;
        for (int start = 0, end; start <= row.Length; start = end + 1)
        {
            // A run of spaces is one separator, which lines the columns up.
            start = PastPadding(row, start, separator == ' ' ? '\t' : separator);
            CellForm form = FormAt(row, start, mayBeBracketed: start >= scanned);
            int closed = form switch
            {
                CellForm.Quoted => PastQuotes(row, start),
                CellForm.Bracketed => PastBrackets(row, start),
                _ => start,
            };
            scanned = Math.Max(scanned, closed);
            if (closed > row.Length)
                form = form == CellForm.Quoted ? CellForm.Open : CellForm.Bare;
            else if (!EndsCell(row, PastPadding(row, closed, separator), separator))
                form = CellForm.Bare;
            end = NextSeparator(row, form is CellForm.Quoted or CellForm.Bracketed ? closed : start, separator);
            cells.Add(form == CellForm.Quoted
                ? new(row[(start + 1)..(closed - 1)].Replace("\"\"", "\"").TrimEnd(), start + 1, form)
                : new(row[start..end].TrimEnd(), start, form));
        }
        return cells;
    }

    /// <summary>The cells of the row that starts on a line. A quote that never closes costs no other line.</summary>
    public static List<Cell> Gather(Line first, LineQueue lines, char separator)
    {
        List<Cell> alone = Split(first.Text, separator);
        if (!alone.Exists(IsOpen))
            return alone;
        List<Line> taken = [];
        string row = first.Text;
        while (taken.Count < MostLinesInRow && lines.Next() is { } next)
        {
            taken.Add(next);
            row += "\n" + next.Text;
            List<Cell> joined = Split(row, separator);
            if (joined.Exists(IsOpen))
                continue;
            if (joined.TrueForAll(cell => cell.Form == CellForm.Quoted || !cell.Text.Contains('\n')))
                return joined;
            break;
        }
        lines.PutBack(taken);
        return alone;
    }

    public static char[] SeparatorsIn(string row) =>
        IsSpaced(row) ? [' '] : [.. Separators.Where(each => Split(row, each).Count > 1)];

    /// <summary>The likeliest separator of a row that has no header to say.</summary>
    public static char SeparatorOf(string row)
    {
        char[] parting = SeparatorsIn(row);
        return parting switch
        {
            [] or ['\t', ..] => '\t',
            _ => parting.FirstOrDefault(separator => Split(row, separator).Exists(cell => cell.IsObject), parting[0]),
        };
    }

    /// <summary>Whether a text has several cells, and an object that quotes or brackets set off among them.</summary>
    public static bool IsRowWithObject(string text) =>
        Split(text, SeparatorOf(text)) is { Count: > 1 } cells
        && cells.Exists(cell => cell.Form != CellForm.Bare && cell.IsObject);

    /// <summary>Whether spaces part the cells, as in R's <c>write.table</c>, and not words or heights.</summary>
    private static bool IsSpaced(string row)
    {
        if (!row.Contains(' ') || row.Contains('\t') || PairReader.HasArrow(row))
            return false;
        List<Cell> cells = Split(row, ' ');
        if (cells.Count < 2 || cells.Exists(cell => !cell.IsClosed && cell.Text.AsSpan().ContainsAny(Separators)))
            return false;
        bool mayBeTitle = LineHeuristics.IsProse(row);
        return cells.TrueForAll(cell => cell.Form == CellForm.Quoted)
            || (cells.Exists(cell => cell.IsObject && (cell.IsClosed || !mayBeTitle)) && !Notation.HasReading(row));
    }

    private static bool IsOpen(Cell cell) => cell.Form == CellForm.Open;

    private static CellForm FormAt(string row, int start, bool mayBeBracketed) => row.AsSpan(start) switch
    {
        ['"', ..] => CellForm.Quoted,
        ['(' or '[' or '{', ..] when mayBeBracketed => CellForm.Bracketed,
        _ => CellForm.Bare,
    };

    private static bool EndsCell(string row, int at, char separator) => at == row.Length || row[at] == separator;

    private static int NextSeparator(string row, int from, char separator) =>
        row.IndexOf(separator, from) is int found and >= 0 ? found : row.Length;

    private static int PastPadding(string row, int at, char separator)
    {
        while (!EndsCell(row, at, separator) && Cursor.IsSpacing(row[at]))
            at++;
        return at;
    }

    /// <summary>The index after the closing quote; beyond the row's end if there is none.</summary>
    private static int PastQuotes(string row, int start)
    {
        int after = start;
        do
            after = NextSeparator(row, after + 1, '"') + 1;
        while (after < row.Length && row[after] == '"');
        return after;
    }

    /// <summary>The index after the closing bracket; beyond the row's end if there is none.</summary>
    private static int PastBrackets(string row, int start)
    {
        int depth = 0;
        for (int at = start; at < row.Length; at++)
        {
            depth += TabColumns.Nesting(row[at]);
            if (depth == 0)
                return at + 1;
        }
        return row.Length + 1;
    }
}
