namespace Sandpile.Pure;

/// <summary>How one case failed: both sides in full, and a sentence about them.</summary>
internal sealed record Failure(string Left, string Right, string Reason, Exception? Thrown = null)
{
    public static Failure Of(Exception thrown)
    {
        string text = Faults.Describe(thrown);
        return new(text, "no exception", $"it threw {text}", thrown);
    }

    /// <summary>Two snapshots that should have been related, in the words of their kind of law.</summary>
    public static Failure Of(object? left, object? right, Func<string, string, string> explain)
    {
        string leftText = ContentText.Of(left);
        string rightText = ContentText.Of(right);
        (string shortLeft, string shortRight) = Excerpt.Contrast(leftText, rightText);
        string note = leftText == rightText && !Equals(left, right) ? Alike(left, right) : "";
        return new(leftText, rightText, explain(shortLeft, shortRight) + note);
    }

    /// <summary>A remark on a value that was not found among others, if one of them prints just like it.</summary>
    public static string Lookalike(object? value, IEnumerable<object?> others)
    {
        string text = ContentText.Of(value);
        return others
            .Where(other => !Equals(value, other) && ContentText.Of(other) == text)
            .Select(other => Alike(value, other))
            .FirstOrDefault("");
    }

    private static string Alike(object? left, object? right) =>
        $" (two values print alike, but {Excerpt.Of(ContentText.HiddenDifference(left, right))})";
}
