namespace Sandpile.Facade;

/// <summary>Cuts the lines that no table or JSON record has cut already into an object and its value.</summary>
/// <remarks>
/// An arrow or a tab parts the two for certain. Failing those, a line is read as Python prints a tuple, a list of
/// tuples or a dict, or as two words.
/// </remarks>
internal static class PairReader
{
    private const string Expected =
        "expected OBJECT => VALUE, or a tab for =>; if this is a row of a table, give --column";

    private static readonly string[] Arrows = ["=>", "->", "→", "↦"];

    /// <summary>Each line that comes out has a value or a fault.</summary>
    public static IEnumerable<Line> Read(IEnumerable<Line> lines) =>
        lines.Where(line => !IsPlain(line) || !IsDecoration(line.Text)).SkipWhile(IsTitle).SelectMany(PairsIn);

    public static bool HasArrow(string text) => Arrows.Any(text.Contains);

    private static bool IsPlain(Line line) => line is { Value: null, Fault: null };

    private static bool IsDecoration(string text) => LineHeuristics.IsFiller(text) || JsonReader.IsFrame(text);

    // Words with a number after an arrow are a mistyped object, which must not be dropped in silence.
    private static bool IsTitle(Line line) =>
        IsPlain(line)
        && LineHeuristics.MayBeHeader(line.Text)
        && (AtArrowOrTab(line) is not { Value: { } value } || !IsData(value.Text));

    private static bool IsData(string text) => NumberText.Whole(text) is not null || Notation.IsObject(text);

    private static List<Line> PairsIn(Line line)
    {
        if (!IsPlain(line))
            return [line];
        if (AtArrowOrTab(line) is { } pair)
            return [pair];
        Line entry = WithoutLooseEnds(line);
        if (Entries(entry) is { } entries)
            return entries;
        string noValue = Notation.IsObject(entry.Text) ? "; the whole line is an object, with no value" : "";
        return [Entry(entry) ?? line.Refused($"{Expected}{noValue}")];
    }

    private static Line? AtArrowOrTab(Line line)
    {
        string text = line.Text.TrimEnd();
        string sign = Arrows.FirstOrDefault(text.Contains, "\t");
        return Cut(line, text.LastIndexOf(sign, StringComparison.Ordinal), sign.Length);
    }

    /// <summary>A list that is printed an entry a line leaves a comma, or one of its brackets, on each.</summary>
    private static Line WithoutLooseEnds(Line line)
    {
        Line entry = Part(line, ..line.Text.TrimEnd().TrimEnd(',').Length);
        return entry.Text.Sum(TabColumns.Nesting) switch
        {
            1 when entry.Text is ['[' or '{', ..] => Part(entry, 1..),
            -1 when entry.Text is [.., ']' or '}'] => Part(entry, ..^1),
            _ => entry,
        };
    }

    /// <summary>The pairs of a whole list or dict.</summary>
    private static List<Line>? Entries(Line line)
    {
        if (Inside(line) is not { } inside)
            return null;
        int[] ends = [-1, .. OutsideBrackets(inside.Text, ','), inside.Text.Length];
        Line?[] entries = [.. ends.Zip(ends.Skip(1), (before, end) => Entry(Part(inside, (before + 1)..end)))];
        List<Line> pairs = [.. entries.OfType<Line>()];
        return pairs.Count == entries.Length && pairs.Exists(pair => Notation.IsObject(pair.Text)) ? pairs : null;
    }

    private static Line? Entry(Line line)
    {
        Line? pair = Inside(line) is { } tuple
            ? AtLast(',', tuple)
            : AtLast(':', line) ?? AfterClosedCell(line) ?? AtLast(' ', line);

        // The last number of `0;1 1` or of `[2, 1, 0]` is a height, and no value.
        bool mayBeOneObject = pair is not null
            && Notation.IsObject(line.Text)
            && (line.Text.Contains(';') || !Notation.HasReading(pair.Text));
        return mayBeOneObject ? null : pair;
    }

    private static Line? AfterClosedCell(Line line) =>
        AtLast(',', line) is { Text: [.., ')' or ']' or '}' or '"' or '\''] } pair ? pair : null;

    /// <summary>What one pair of brackets round the whole text holds.</summary>
    private static Line? Inside(Line line) =>
        Cells.Split(line.Text, ',') is [{ Form: CellForm.Bracketed }] ? Part(line, 1..^1) : null;

    private static Line? AtLast(char sign, Line line) =>
        Cut(line, OutsideBrackets(line.Text, sign).LastOrDefault(-1), length: 1);

    private static IEnumerable<int> OutsideBrackets(string text, char sign)
    {
        int depth = 0;
        for (int at = 0; at < text.Length; at++)
        {
            depth += TabColumns.Nesting(text[at]);
            if (depth == 0 && text[at] == sign)
                yield return at;
        }
    }

    private static Line? Cut(Line line, int at, int length) =>
        at >= 0
        && Part(line, ..at) is { Text.Length: > 0 } before
        && Part(line, (at + length)..) is { Text.Length: > 0 } after
            ? before with { Value = after }
            : null;

    /// <summary>A stretch of a line, without the spacing at its ends.</summary>
    private static Line Part(Line line, Range range)
    {
        string text = line.Text[range].TrimStart();
        int start = range.End.GetOffset(line.Text.Length) - text.Length;
        return line with { Text = text.TrimEnd(), Offset = line.Offset + start };
    }
}
