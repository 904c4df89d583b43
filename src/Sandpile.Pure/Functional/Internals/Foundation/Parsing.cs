using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The two methods of <see cref="IParsable{TSelf}"/>, from a function that reads text.</summary>
internal static class Parsing
{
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
}
