using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Runs a grammar over the whole of a text, inside any quotes or dollar signs.</summary>
/// <remarks>No grammar is recursive, so no depth of nesting can exhaust the stack.</remarks>
internal static class Reader
{
    public static Either<Violation, T> Read<T>(string text, Func<Cursor, Either<Violation, T>> grammar)
    {
        Cursor cursor = Unwrap(text);
        int start = cursor.Position;
        if (cursor.Rest.Contains('\t') && TabColumns.Check(text) is { } columns)
            return cursor.Locate(columns, start);
        Either<Violation, T> value = grammar(cursor);
        if (cursor.Peek != Cursor.End)
            cursor.Expected("the end of the text");
        return cursor.Fault ?? (value.IsLeft ? cursor.Locate((Violation)value, start) : value);
    }

    public static Cursor Unwrap(string written)
    {
        string text = written.Contains('\\') ? WithoutTexLayout(written) : written;
        int start = 0;
        int end = text.Length;
        while (true)
        {
            while (start < end && Cursor.IsSpacing(text[start]))
                start++;
            while (start < end && Cursor.IsSpacing(text[end - 1]))
                end--;
            if (end - start < 2 || !AreQuotes(Cursor.Fold(text[start]), Cursor.Fold(text[end - 1])))
                return new(text, start, end);
            start++;
            end--;
        }
    }

    private static bool AreQuotes(char first, char last) => first == last && first is '"' or '\'' or '$';

    // Spaces take each command's place, so columns stay true. A thin space counts only after punctuation, because
    // 1\,234 is one number in TeX.
    private static string WithoutTexLayout(string text)
    {
        string[] commands = [@"\left", @"\right", @"\(", @"\)", @"\[", @"\]"];
        string[] afterPunctuation = [@",\,", @",\;", @",\ ", @";\,", @";\;", @";\ "];
        string blanked = commands.Aggregate(text, (rest, command) => rest.Replace(command, new(' ', command.Length)));
        string spaced = afterPunctuation.Aggregate(blanked, (rest, space) => rest.Replace(space, $"{space[0]}  "));
        return spaced.Replace(@"\{", " {").Replace(@"\}", " }");
    }
}
