namespace Sandpile.Facade;

/// <summary>
/// Finds the objects in a file: one a line, a column of a table, or a key of JSON records. It looks ahead only past
/// the words at the top, which are a title if a table follows, and otherwise bad lines like any other.
/// </summary>
internal sealed class ObjectReader(LineQueue lines, ColumnChoice choice)
{
    private const int MostTitles = 50;

    private readonly List<Line> titles = [];
    private Line? lastComment;
    private bool isAtTop = true;
    private bool hasJson;

    public static IEnumerable<Line> Read(IEnumerable<Line> raw, ColumnChoice choice)
    {
        using IEnumerator<Line> source = raw.GetEnumerator();
        ObjectReader reader = new(new(source), choice);
        List<Line> ready = [];
        Header? header = null;
        bool hasMore = true;
        while (hasMore && header is null)
        {
            hasMore = reader.Step(ready, out header);
            for (int i = 0; i < ready.Count; i++)
                yield return ready[i];
            ready.Clear();
        }
        foreach (Line row in header is null ? [] : reader.Rows(header))
            yield return row;
    }

    private IEnumerable<Line> Rows(Header header) => TableReader.Rows(header, lines, choice);

    /// <summary>Reads one line, and adds what it settles. False at the end of the input.</summary>
    private bool Step(List<Line> ready, out Header? header)
    {
        header = null;
        if (lines.Next() is not { } line)
        {
            if (titles.Count > 0 && choice.Objects is not null)
                throw NoColumn(titles[^1]);
            LeaveTop(ready);
            return false;
        }
        if (LineHeuristics.IsJson(line.Text))
            AddJson(line, ready);
        else if (LineHeuristics.WithoutComment(line) is not { } text)
            lastComment = line;
        else if (!hasJson || !JsonReader.IsFrame(line.Text))
        {
            header = HeaderAt(line);
            if (header is null)
                AddPlain(text, ready);
        }
        return true;
    }

    private void AddJson(Line line, List<Line> ready)
    {
        hasJson = true;
        titles.RemoveAll(title => JsonReader.IsFrame(title.Text));
        LeaveTop(ready);
        ready.AddRange(JsonReader.Records(line, lines, choice));
    }

    /// <summary>The header that a line is, or that it is the first row of.</summary>
    private Header? HeaderAt(Line line)
    {
        if ((choice.Objects is not null || LineHeuristics.IsProse(line.Text)) && Header.Of(line, choice) is { } header)
            return Settled(header);
        if (!isAtTop || (CommentedHeader(line) ?? Headerless(line) ?? HeaderAmongTitles(line)) is not { } above)
            return null;
        lines.PutBack(line);
        return above;
    }

    /// <summary>The header, once the line after it has been seen. Null if it was only a title above pairs.</summary>
    private Header? Settled(Header header)
    {
        Line? next = lines.Next();
        while (next is not null && LineHeuristics.IsFiller(next.Text))
            next = lines.Next();
        if (next is null)
            return header;
        if (header.MayBeTitle
            && LineHeuristics.IsProse(next.Text)
            && Header.Of(next, choice) is { MayBeTitle: false } real)
            return Settled(real);
        lines.PutBack(next);
        Header fitted = header.Over(next, choice);
        bool isPair = PairReader.HasArrow(next.Text) || (fitted.Names.Length == 1 && !Notation.IsObject(next.Text));
        return choice.WithValues && isPair && !fitted.HasRow(next) ? null : fitted;
    }

    // NumPy writes its header as a comment, and an index column may be called #.
    private Header? CommentedHeader(Line row)
    {
        if (lastComment is null)
            return null;
        Header? header = Header.Of(lastComment with { Text = lastComment.Text.Replace('#', ' ') }, choice);
        return header is not null && header.HasRow(row) && !Notation.IsObject(row.Text) ? header : null;
    }

    private Header? Headerless(Line row) =>
        choice.IsByNumber && Header.At(row) is var header && header.Names.Any(Notation.IsObject) ? header : null;

    private void AddPlain(Line line, List<Line> ready)
    {
        if (isAtTop && titles.Count < MostTitles && MayBeTitle(line.Text))
        {
            titles.Add(line);
            return;
        }
        if (choice.Objects is not null && !hasJson)
            throw NoColumn(line);
        LeaveTop(ready);
        ready.Add(choice.Objects is null ? line : line.Refused($"this is not a JSON record"));
    }

    /// <summary>A title that a row fits under. If it names no column of objects, reading its table says so.</summary>
    private Header? HeaderAmongTitles(Line row) => titles.Count == 0
        ? null
        : titles.Select(title => AsHeader(title, row)).MaxBy(header => header?.Names.Count(name => name.Length > 0));

    private Header? AsHeader(Line title, Line row)
    {
        Header alone = Header.At(title);
        Header header = alone.Over(row, choice);
        bool hasNames = LineHeuristics.IsProse(title.Text) || title.Text is [',' or '\t', '0', ..];
        if (!hasNames || !header.HasRow(row))
            return null;
        Header named = choice.Objects is null ? header.AsSeries(row) ?? header : header;

        // Any title is words with spaces between, so those make a header only if they name the objects' column.
        return alone.Names.Length > 1 || choice.ObjectsAmong(named.Names) is [_] ? named : null;
    }

    private static bool MayBeTitle(string text) =>
        LineHeuristics.MayBeHeader(text) || LineHeuristics.IsFiller(text) || JsonReader.IsFrame(text);

    private void LeaveTop(List<Line> ready)
    {
        if (!isAtTop)
            return;
        isAtTop = false;
        ready.AddRange(titles);
        titles.Clear();
    }

    private ViolationException NoColumn(Line line)
    {
        Header header = Header.At(line);
        return header.Refusal(choice.UnclearObjects(header.Names, "column"));
    }
}
