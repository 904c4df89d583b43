using LanguageExt;

namespace Sandpile.Pure;

/// <summary>All the heights, as SageMath has them: <c>[2, 1, 0, 2]</c> or <c>{1: 2, 2: 1, 3: 0}</c>.</summary>
internal static class HeightsSyntax
{
    /// <summary>Whether the text has that form. A lone bare number is a Dyck word, or a mistake.</summary>
    public static bool Matches(string text)
    {
        Cursor cursor = Reader.Unwrap(text);
        bool isBracketed = cursor.Open() is not null;
        SkipQuote(cursor);
        int count = NumberSyntax.List<long>(cursor).Length;
        SkipQuote(cursor);
        if (cursor.Peek == ':')
            return isBracketed && count == 1;
        if (isBracketed && cursor.Peek is ')' or ']' or '}')
            cursor.Skip();
        return cursor.Peek == Cursor.End && cursor.Fault is null && count >= (isBracketed ? 1 : 2);
    }

    /// <summary>The configuration whose top is the first <paramref name="top"/> heights.</summary>
    public static Either<Violation, Configuration> Read(string text, int top) =>
        Reader.Read(text, cursor => Heights(cursor, isDict: text.Contains(':')).Bind(all => Split(all, top)));

    private static Either<Violation, Configuration> Split(long[] heights, int top) => top < heights.Length
        ? ConfigurationSyntax.Checked(heights[..top], heights[top..])
        : Violation.Of(Condition.InRange, "top", $"of {heights.Length} heights, a top of {top} leaves no bottom");

    private static Either<Violation, long[]> Heights(Cursor cursor, bool isDict)
    {
        char? close = cursor.Open();
        Either<Violation, long[]> heights = isDict ? InOrder(Entries(cursor)) : NumberSyntax.List<long>(cursor);
        cursor.Close(close);
        return heights;
    }

    private static List<(long Vertex, long Height)> Entries(Cursor cursor)
    {
        List<(long, long)> entries = [];
        do
        {
            SkipQuote(cursor);
            long vertex = NumberSyntax.One(cursor);
            SkipQuote(cursor);
            if (!cursor.Take(':'))
                cursor.Expected("':'");
            entries.Add((vertex, NumberSyntax.One(cursor)));
        }
        while (cursor.Take(','));
        return entries;
    }

    // Other keys mean that the sink is among them or is not vertex 0, and then the sides are not known.
    private static Either<Violation, long[]> InOrder(List<(long Vertex, long Height)> entries)
    {
        (long Vertex, long Height)[] sorted = [.. entries.OrderBy(entry => entry.Vertex)];
        bool isNumberedFromOne = sorted.Index().All(entry => entry.Item.Vertex == entry.Index + 1);
        return isNumberedFromOne
            ? sorted.Select(entry => entry.Height).ToArray()
            : Violation.Of(Condition.Notation, "text", $"the keys must be 1 to {sorted.Length}; vertex 0 is the sink");
    }

    // JSON puts quotes round the keys.
    private static void SkipQuote(Cursor cursor) => cursor.Take('"');
}
