using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Lists of whole numbers, separated by commas or spaces.</summary>
internal static class NumberSyntax
{
    private const int DigitsThatAlwaysFit = 9;

    /// <summary>A list that may be empty, up to the first character that cannot continue it.</summary>
    public static T[] List<T>(Cursor cursor)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        if (!char.IsAsciiDigit(cursor.Peek) && cursor.TakeEmptySign())
            return [];
        long max = long.CreateTruncating(T.MaxValue);
        List<T> numbers = new(16);
        for (bool afterComma = false; ; afterComma = cursor.Take(','))
        {
            char next = cursor.Peek;
            if (char.IsAsciiDigit(next))
            {
                numbers.Add(T.CreateTruncating(Number(cursor, max)));
                continue;
            }
            if (next is '-' or '.')
                FailAtSign(cursor);
            else if (next == ',' || (afterComma && next is ';' or ')' or ']' or '}' or Cursor.End))
                cursor.Fail(cursor.Position, $"an empty entry; write 0 for none");
            else if (afterComma || (numbers.Count == 0 && char.IsLetter(next)))
                cursor.Expected("a number");
            return [.. numbers];
        }
    }

    /// <summary>A list in brackets of any kind. A Python tuple of one, such as <c>(0,)</c>, keeps its comma.</summary>
    public static T[] Bracketed<T>(Cursor cursor)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        char? close = cursor.Open();
        if (close is null)
            cursor.Expected("an opening bracket");
        T[] numbers = close == ')' && IsTupleOfOne(cursor.Fork()) ? TupleOfOne<T>(cursor) : List<T>(cursor);
        cursor.Close(close);
        return numbers;
    }

    public static long One(Cursor cursor)
    {
        if (cursor.Peek is '-' or '.')
            FailAtSign(cursor);
        else if (!char.IsAsciiDigit(cursor.Peek))
            cursor.Expected("a number");
        return Number(cursor, long.MaxValue);
    }

    /// <summary>Where only spaces part two numbers, in a text that has commas too.</summary>
    public static int? SpaceAmongCommas(ReadOnlySpan<char> text)
    {
        int first = text.IndexOf(' ');
        if (first < 0 || !text.Contains(','))
            return null;
        for (int at = Math.Max(first, 1); at < text.Length; at++)
        {
            if (text[at] == ' ' && char.IsAsciiDigit(text[at - 1]) && text[at..].TrimStart() is [>= '0' and <= '9', ..])
                return at;
        }
        return null;
    }

    private static void FailAtSign(Cursor cursor)
    {
        if (cursor.Peek == '-')
            cursor.Fail(cursor.Position, $"a minus sign; numbers here cannot be negative");
        else
            cursor.Fail(cursor.Position, $"a decimal point; numbers here are whole");
    }

    private static bool IsTupleOfOne(Cursor ahead) =>
        char.IsAsciiDigit(ahead.Peek) && Number(ahead, long.MaxValue) >= 0 && ahead.Take(',') && ahead.Take(')');

    private static T[] TupleOfOne<T>(Cursor cursor)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        T only = T.CreateTruncating(Number(cursor, long.CreateTruncating(T.MaxValue)));
        cursor.Take(',');
        return [only];
    }

    private static long Number(Cursor cursor, long max)
    {
        long value = 0;
        int digits = 0;
        for (char digit; char.IsAsciiDigit(digit = cursor.Adjacent); cursor.Skip(), digits++)
        {
            if (digits >= DigitsThatAlwaysFit && value > (max - (digit - '0')) / 10)
            {
                cursor.Fail(cursor.Index - digits, $"a number too large; the most that fits here is {max}");
                return 0;
            }
            value = (value * 10) + (digit - '0');
        }

        // 1,000 would otherwise pass for the two numbers 1 and 0.
        if (digits == 3 && value < 100)
        {
            const string Advice = "write numbers without thousands separators";
            cursor.Fail(cursor.Index - digits, $"a group of three digits that starts with 0; {Advice}");
        }
        return value;
    }
}
