namespace Sandpile.Facade;

/// <summary>What a line seems to be. Nothing here parses it, so a plain file is parsed only once.</summary>
internal static class LineHeuristics
{
    private const int Glance = 80;

    /// <summary>The line without its comment, or null if nothing is left.</summary>
    public static Line? WithoutComment(Line line)
    {
        int comment = line.Text.IndexOf('#');
        Line rest = comment < 0 ? line : line with { Text = line.Text[..comment] };

        // A spreadsheet puts its quotes round a comment or an empty cell too.
        return Unquoted(rest.Text).IsEmpty ? null : rest;
    }

    /// <summary>Whether the text holds words, as a title or a header does, rather than steps and numbers.</summary>
    public static bool IsProse(string text)
    {
        ReadOnlySpan<char> start = Unquoted(text);
        if (start.IsEmpty || Cursor.Fold(start[0]) is '(' or '[' or '{' or '\\' or '$')
            return false;
        foreach (char c in start[..Math.Min(start.Length, Glance)])
        {
            if (c >= 'A' && Cursor.Fold(c) is not ('N' or 'E' or 'U' or 'D' or 'H' or 'F' or '∅') && char.IsLetter(c))
                return !start.StartsWith("empty", StringComparison.OrdinalIgnoreCase);
        }
        return false;
    }

    /// <summary>Whether the text is an empty row, a rule, or a Markdown fence.</summary>
    public static bool IsFiller(string text) =>
        text.StartsWith("```", StringComparison.Ordinal) || text.AsSpan().Trim(",;\"\t -=").IsEmpty;

    /// <summary>Whether the text holds words, or the numbers that pandas gives to columns, as in <c>,0,1</c>.</summary>
    public static bool MayBeHeader(string text) =>
        IsProse(text)
        || (text.TrimStart(',', '\t') is ['0', ..] names
            && names.Split(',', '\t').Index().All(name => name.Item == $"{name.Index}"));

    /// <summary>Whether a configuration has commas, and also a space that may part it from another column.</summary>
    public static bool MixesCommasAndSpaces(string text) =>
        NumberSyntax.SpaceAmongCommas(text) is not null
        && text.Split(';') is [string top, string bottom]
        && (!top.Contains('(') || (NumberSyntax.SpaceAmongCommas(top) ?? NumberSyntax.SpaceAmongCommas(bottom)) > 0);

    /// <summary>Whether the text starts a JSON record, or an array of records or texts, and is no object.</summary>
    public static bool IsJson(string text)
    {
        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        if (start is ['[', .. var items])
        {
            start = items.TrimStart();
            if (start is ['"', ..])
                return true;
        }
        if (start is not ['{', .. var members])
            return false;
        ReadOnlySpan<char> key = Unquoted(members);
        return members.TrimStart() switch
        {
            [] => true,
            ['"', ..] => !IsKeyOfHeights(key),
            _ => false,
        };
    }

    // {"top": …, "bottom": …}, and SageMath's dict of heights as JSON has it.
    private static bool IsKeyOfHeights(ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<char> members = rest.IndexOf('#') is int comment and >= 0 ? rest[..comment] : rest;
        members = members.IndexOf('}') is int close and >= 0 ? members[..close] : members;
        if (members is [>= '0' and <= '9', ..])
            return members.Trim("0123456789\":, .-").IsEmpty && members.Count('"') < 2 * members.Count(':');
        return members is ['t' or 'T' or 'b' or 'B', ..]
            && members.Count(':') == 2
            && !members.Contains('{')
            && members.Contains("top\"", StringComparison.OrdinalIgnoreCase)
            && members.Contains("bottom\"", StringComparison.OrdinalIgnoreCase);
    }

    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> text)
    {
        int start = 0;
        while (start < text.Length && (text[start] == '"' || Cursor.IsSpacing(text[start])))
            start++;
        return text[start..];
    }
}
