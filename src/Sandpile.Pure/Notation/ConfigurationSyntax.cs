using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A configuration: <c>(0,2;1,1)</c>, a list of two lists, or an object with the keys top and bottom.</summary>
internal static class ConfigurationSyntax
{
    public static Either<Violation, Configuration> Configuration(Cursor cursor)
    {
        (long[] top, long[] bottom) = Sides(cursor);
        return Pure.Configuration.Check(top, bottom) is { } violation ? violation : new Configuration(top.Freeze(), bottom.Freeze());
    }

    /// <summary>Two bracketed lists, with the outer brackets already open or left out.</summary>
    public static (long[] First, long[] Second) TwoLists(Cursor cursor)
    {
        long[] first = NumberSyntax.Bracketed<long>(cursor);
        _ = cursor.Take(',') || cursor.Take(';');
        return (first, NumberSyntax.Bracketed<long>(cursor));
    }

    private static (long[] Top, long[] Bottom) Sides(Cursor cursor)
    {
        char? close = cursor.Open();
        (long[], long[]) sides = cursor.Peek switch
        {
            '(' or '[' or '{' => TwoLists(cursor),
            '"' or '\'' or 'T' or 'B' when close == '}' => Keyed(cursor),
            _ => Flat(cursor),
        };
        cursor.Close(close);
        return sides;
    }

    private static (long[] Top, long[] Bottom) Flat(Cursor cursor)
    {
        long[] top = NumberSyntax.List<long>(cursor);
        if (!cursor.Take(';'))
            cursor.Expected("a semicolon between the top and bottom heights");
        return (top, NumberSyntax.List<long>(cursor));
    }

    private static (long[] Top, long[] Bottom) Keyed(Cursor cursor)
    {
        bool topFirst = TakeKey(cursor, "TOP");
        if (!topFirst && !TakeKey(cursor, "BOTTOM"))
            cursor.Expected("the key top or bottom");
        long[] first = NumberSyntax.Bracketed<long>(cursor);
        cursor.Take(',');
        if (!TakeKey(cursor, topFirst ? "BOTTOM" : "TOP"))
            cursor.Expected(topFirst ? "the key bottom" : "the key top");
        long[] second = NumberSyntax.Bracketed<long>(cursor);
        return topFirst ? (first, second) : (second, first);
    }

    // A spreadsheet doubles the quotes in a cell, and a shell may strip them.
    private static bool TakeKey(Cursor cursor, string key)
    {
        SkipQuotes(cursor);
        if (!cursor.Take(key))
            return false;
        SkipQuotes(cursor);
        if (!cursor.Take(':'))
            cursor.Expected("':'");
        return true;
    }

    private static void SkipQuotes(Cursor cursor)
    {
        while (cursor.Peek is '"' or '\'')
            cursor.Skip();
    }
}
