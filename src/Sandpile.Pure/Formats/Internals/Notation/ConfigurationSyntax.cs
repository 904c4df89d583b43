using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A configuration: <c>(0,2;1,1)</c>, two lists, or an object with the keys top and bottom.</summary>
internal static class ConfigurationSyntax
{
    public static Either<Violation, Configuration> Configuration(Cursor cursor)
    {
        (long[] top, long[] bottom) = Sides(cursor);
        return Checked(top, bottom);
    }

    /// <summary>The configuration that takes over these arrays.</summary>
    public static Either<Violation, Configuration> Checked(long[] top, long[] bottom) =>
        Pure.Configuration.Check(top, bottom) is { } violation
            ? violation
            : new Configuration(top.Freeze(), bottom.Freeze());

    /// <summary>Two bracketed lists, with the outer brackets already open or left out.</summary>
    public static (long[] First, long[] Second) TwoLists(Cursor cursor)
    {
        long[] first = NumberSyntax.Bracketed<long>(cursor);
        cursor.SkipSeparator();
        return (first, NumberSyntax.Bracketed<long>(cursor));
    }

    private static (long[] Top, long[] Bottom) Sides(Cursor cursor)
    {
        char? close = cursor.Open();
        (long[], long[]) sides;
        if (cursor.Peek is '(' or '[' or '{')
            sides = TwoLists(cursor);
        else if (close == '}' && cursor.Peek is '"' or '\'' or 'T' or 'B')
            sides = Keyed(cursor);
        else
            return Flat(cursor, close);
        cursor.Close(close);
        return sides;
    }

    /// <summary>The rest of <c>(0,2;1,1)</c> or of <c>[0 2] [1 1]</c>, after the first bracket.</summary>
    private static (long[] Top, long[] Bottom) Flat(Cursor cursor, char? close)
    {
        long[] top = Side(cursor, close);
        if (cursor.Peek == close && IsSecondListAhead(cursor.Fork()))
        {
            cursor.Close(close);
            cursor.SkipSeparator();
            return (top, NumberSyntax.Bracketed<long>(cursor));
        }
        if (!cursor.Take(';'))
            cursor.Expected("a semicolon between the top and bottom heights");
        long[] bottom = Side(cursor, close);
        cursor.Close(close);
        return (top, bottom);
    }

    // Without brackets, `0;1,1 0` may as well be a configuration and the next column.
    private static long[] Side(Cursor cursor, char? close)
    {
        int start = cursor.Index;
        ReadOnlySpan<char> rest = cursor.Rest;
        long[] heights = NumberSyntax.List<long>(cursor);
        if (close is null && NumberSyntax.SpaceAmongCommas(rest[..(cursor.Index - start)]) is int space)
        {
            const string Advice = "write a comma if both are heights, or put brackets round the configuration";
            cursor.Fail(start + space, $"a space parts two numbers here, and commas the others; {Advice}");
        }
        return heights;
    }

    private static bool IsSecondListAhead(Cursor atClose)
    {
        atClose.Skip();
        atClose.SkipSeparator();
        return atClose.Open() is not null;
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
