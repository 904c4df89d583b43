namespace Sandpile.Pure;

/// <summary>A tab is spacing inside an object, and also parts a table's columns. This tells the two apart.</summary>
internal static class TabColumns
{
    private const int MostListed = 20;
    private const int LongestListed = 30;

    /// <summary>Refuses a text in which tabs set off an object from something else.</summary>
    public static Violation? Check(string text)
    {
        List<string> cells = Split(text);
        if (cells.Count < 2 || AreHeights(cells) || !cells.Exists(Notation.HasReading))
            return null;
        return Violation.Of(Condition.Unambiguous, "columns", $"tabs part this text into the columns {Listed(cells)}");
    }

    /// <summary>Columns for a message, each with its number.</summary>
    public static string Listed(IReadOnlyList<string> names)
    {
        IEnumerable<string> first = names.Take(MostListed).Select((name, i) => $"{i + 1} '{Shortened(name)}'");
        return string.Join(", ", names.Count > MostListed ? first.Append("…") : first);
    }

    /// <summary>What a character adds to the depth of brackets.</summary>
    public static int Nesting(char c) => c switch
    {
        '(' or '[' or '{' => 1,
        ')' or ']' or '}' => -1,
        _ => 0,
    };

    /// <summary>Cuts at each tab that is outside brackets, and not beside punctuation that wants more.</summary>
    private static List<string> Split(string text)
    {
        List<string> cells = [];
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.Length; at++)
        {
            depth += Nesting(Cursor.Fold(text[at]));
            if (text[at] != '\t' || depth != 0 || IsJoined(text, at))
                continue;
            cells.Add(text[start..at].Trim());
            start = at + 1;
        }
        cells.Add(text[start..].Trim());
        return cells.Count(cell => cell.Length > 0) > 1 ? cells : [];
    }

    private static bool IsJoined(string text, int tab) =>
        text.AsSpan(0, tab).TrimEnd(' ') is [.., ',' or ';' or '|']
        || text.AsSpan(tab + 1).TrimStart(' ') is [',' or ';' or '|', ..];

    /// <summary>Whether tabs stand for all the commas, as in <c>0 2 2;2 2 3</c>.</summary>
    private static bool AreHeights(List<string> cells) =>
        string.Concat(cells).Split(';') is [string top, string bottom]
        && (top.TrimEnd() + bottom.TrimStart()).All(char.IsAsciiDigit);

    private static string Shortened(string name)
    {
        string start = name.Length > LongestListed ? name[..LongestListed] + "…" : name;
        return string.Concat(start.Select(c => char.IsControl(c) ? ' ' : c));
    }
}
