using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Polyominoes, Motzkin paths and Dyck words. Spaces or commas may part their steps.</summary>
internal static class PathSyntax
{
    public static Either<Violation, Polyomino> Polyomino(Cursor cursor)
    {
        char? close = IsListOfNumbers(cursor.Fork()) ? null : cursor.Open();
        Either<Violation, Polyomino> polyomino = cursor.Peek is '(' or '[' or '{' ? Sage(cursor) : TwoWords(cursor);
        cursor.Close(close);
        return polyomino;
    }

    public static Either<Violation, MotzkinPath> Motzkin(Cursor cursor)
    {
        if (cursor.TakeEmptySign())
            return default(MotzkinPath);
        char? close = cursor.Open();
        const string Expected = "a step U, D, H^N or H^E (or ε for the empty word)";
        MotzkinStep[] steps = Steps<MotzkinStep>(cursor, MotzkinLetter, Expected);
        cursor.Close(close);
        return MotzkinPath.Of(steps);
    }

    public static Either<Violation, DyckWord> Dyck(Cursor cursor)
    {
        bool isBrackets = IsBrackets(cursor.Fork());
        char? close = isBrackets ? null : cursor.Open();
        (char up, char down) = isBrackets ? ('(', ')') : cursor.Peek is 'U' or 'D' ? ('U', 'D') : ('1', '0');
        bool? Letter(Cursor next) => next.Take(up) ? true : next.Take(down) ? false : null;
        bool[] letters = Steps(cursor, Letter, $"'{up}' or '{down}'");
        cursor.Close(close);
        return DyckWord.Of(letters);
    }

    /// <summary>Whether the text is round brackets and nothing else.</summary>
    public static bool IsBrackets(Cursor ahead)
    {
        int start = ahead.Position;
        while (ahead.Peek is '(' or ')')
            ahead.Skip();
        return ahead.Peek == Cursor.End && ahead.Position > start;
    }

    private static bool IsListOfNumbers(Cursor ahead) => ahead.Open() is not null && char.IsAsciiDigit(ahead.Peek);

    private static Either<Violation, Polyomino> TwoWords(Cursor cursor)
    {
        LatticeStep[] upper = Steps<LatticeStep>(cursor, LatticeLetter, "a step N or E");
        if (!cursor.Take('|'))
            cursor.Expected("N, E, or '|' between the upper and lower paths");
        return Pure.Polyomino.Of(upper, Steps<LatticeStep>(cursor, LatticeLetter, "a step N or E"));
    }

    private static Either<Violation, Polyomino> Sage(Cursor cursor)
    {
        (long[] upper, long[] lower) = ConfigurationSyntax.TwoLists(cursor);
        return upper.Concat(lower).FirstOrDefault(step => step > 1) is long other and > 1
            ? Violation.Of(Condition.Notation, "text", $"a step is {other}; a SageMath polyomino has only 0 and 1")
            : Pure.Polyomino.Of([.. upper.Select(SageStep)], [.. lower.Select(SageStep)]);
    }

    private static LatticeStep SageStep(long digit) => digit == 0 ? LatticeStep.North : LatticeStep.East;

    private static T[] Steps<T>(Cursor cursor, Func<Cursor, T?> letter, string expected)
        where T : struct
    {
        List<T> steps = [];
        for (bool needed = true; ; needed = cursor.Take(','))
        {
            if (letter(cursor) is { } step)
            {
                steps.Add(step);
                continue;
            }
            if (needed || char.IsLetterOrDigit(cursor.Peek))
                cursor.Expected(expected);
            return [.. steps];
        }
    }

    private static LatticeStep? LatticeLetter(Cursor cursor) =>
        cursor.Take('N') ? LatticeStep.North : cursor.Take('E') ? LatticeStep.East : null;

    private static MotzkinStep? MotzkinLetter(Cursor cursor)
    {
        if (!cursor.Take('H'))
            return cursor.Take('U') ? MotzkinStep.Up : cursor.Take('D') ? MotzkinStep.Down : null;
        char? close = cursor.Take('^') ? cursor.Open() : null;
        LatticeStep? label = LatticeLetter(cursor);
        if (label is null)
            cursor.Expected("the label N or E after H");
        cursor.Close(close);
        return label == LatticeStep.North ? MotzkinStep.HorizontalNorth : MotzkinStep.HorizontalEast;
    }
}
