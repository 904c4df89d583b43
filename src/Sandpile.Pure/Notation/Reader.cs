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
        Either<Violation, T> value = grammar(cursor);
        if (cursor.Peek != Cursor.End)
            cursor.Expected("the end of the text");
        return cursor.Fault ?? (value.IsLeft ? cursor.Locate((Violation)value, start) : value);
    }

    /// <summary>Reads the notation, which is the same in every culture.</summary>
    /// <exception cref="NotationException">The text is not such a value.</exception>
    public static T Parse<T>(string s, Func<string, Either<Violation, T>> read)
    {
        ArgumentNullException.ThrowIfNull(s);
        return read(s).TryGet(out T? value, out Violation? violation) ? value : throw new NotationException(violation);
    }

    public static bool TryParse<T>(string? s, Func<string, Either<Violation, T>> read, out T result)
        where T : struct
    {
        result = default;
        return s is not null && read(s).TryGet(out result, out _);
    }

    public static Cursor Unwrap(string text)
    {
        (int start, int end) = (0, text.Length);
        while (true)
        {
            while (start < end && Cursor.IsSpacing(text[start]))
                start++;
            while (start < end && Cursor.IsSpacing(text[end - 1]))
                end--;
            if (end - start < 2 || Cursor.Fold(text[start]) is not ('"' or '\'' or '$') || Cursor.Fold(text[start]) != Cursor.Fold(text[end - 1]))
                return new(text, start, end);
            (start, end) = (start + 1, end - 1);
        }
    }
}
