using System.Globalization;

namespace Sandpile.Facade;

/// <summary>Whole numbers, as programs that hold them in floating point write them.</summary>
internal static class NumberText
{
    /// <summary>R writes this many digits at most, and a double holds them all.</summary>
    private const int MostExactDigits = 15;

    /// <summary>The number in a text such as <c>2</c>, <c>2.0</c> or <c>1e+05</c>, if it is whole and exact.</summary>
    public static long? Whole(string text)
    {
        string digits = text.Split('.') is [string whole, string rest] && rest.Trim('0') == "" ? whole : text;
        if (long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number))
            return number;
        return HasExponent(text) && !MayBeRounded(text) && Parse(text) is { } value && double.IsInteger(value)
            ? (long)value
            : null;
    }

    /// <summary>Whether the text is a number with a point or an exponent.</summary>
    public static bool IsFloat(string text) => Parse(text) is not null && (text.Contains('.') || HasExponent(text));

    /// <summary>Whether an exponent may hide digits that are not zeros.</summary>
    /// <remarks>
    /// R writes a small e, and only where that is shorter and loses nothing. A spreadsheet writes a capital E, after
    /// as many digits as it shows.
    /// </remarks>
    public static bool MayBeRounded(string text)
    {
        if (!HasExponent(text) || Parse(text) is not { } value)
            return false;
        int digits = Math.Abs(value).ToString("F0", CultureInfo.InvariantCulture).Length;
        int written = text.TakeWhile(c => c is not ('e' or 'E')).Count(char.IsAsciiDigit);
        bool isAsRWrites = text.Contains('e') && text.TrimStart('-').Length < digits;
        return digits > MostExactDigits || (written < digits && !isAsRWrites);
    }

    private static bool HasExponent(string text) => text.AsSpan().ContainsAny('e', 'E');

    private static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
}
