using System.Text;

namespace Sandpile.Facade;

/// <summary>Cuts text into numbered lines, in memory that the longest line bounds.</summary>
internal static class LineSplitter
{
    private const double MostCharacters = 1 << 26;
    private const string LineEnds = "\r\n\u0085\u2028\u2029";

    public static IEnumerable<Line> Split(IEnumerable<ReadOnlyMemory<char>> chunks, Budget budget)
    {
        (StringBuilder unfinished, long number, bool afterReturn) = (new(), 1, false);
        foreach (ReadOnlyMemory<char> chunk in chunks)
        {
            budget.Poll();
            ReadOnlyMemory<char> rest = chunk;
            for (int end; (end = rest.Span.IndexOfAny(LineEnds)) >= 0; rest = rest[(end + 1)..])
            {
                bool secondHalf = afterReturn && end == 0 && unfinished.Length == 0 && rest.Span[0] == '\n';
                afterReturn = rest.Span[end] == '\r';
                if (!secondHalf && Finish(unfinished.Append(rest[..end]), number++) is { } line)
                    yield return line;
            }
            if (!budget.Allows(unfinished.Append(rest).Length, MostCharacters) || unfinished.Length > 1e9)
                TooLong(unfinished.Length, budget).At(number, 1).Throw();
        }
        if (Finish(unfinished, number) is { } last)
            yield return last;
    }

    private static Violation TooLong(int length, Budget budget) =>
        budget.CheckSpent("this line", length, MostCharacters, "characters") ?? Limits.CheckRange("the length of this line", length, 0, 1_000_000_000)!;

    // A spreadsheet puts its quotes round a comment or an empty cell too.
    private static Line? Finish(StringBuilder unfinished, long number)
    {
        string text = unfinished.ToString();
        unfinished.Clear();
        if (text.IndexOf('#') is int comment and >= 0)
            text = text[..comment];
        foreach (char c in text)
        {
            if (c != '"' && !Cursor.IsSpacing(c))
                return new(number, text.TrimStart('\uFEFF'));
        }
        return null;
    }
}
