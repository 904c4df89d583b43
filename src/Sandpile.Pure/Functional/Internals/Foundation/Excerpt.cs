namespace Sandpile.Pure;

/// <summary>Keeps a huge value from drowning a message.</summary>
internal static class Excerpt
{
    private const int Longest = 200;
    private const int Kept = 80;

    /// <summary>The text, or the part of it around a place.</summary>
    public static string Of(string text, int around = 0)
    {
        if (text.Length <= Longest)
            return text;
        int start = Math.Clamp(around - Kept / 2, 0, text.Length - Kept);
        string before = start > 0 ? "…" : "";
        string after = start + Kept < text.Length ? "…" : "";
        return $"{before}{text.AsSpan(start, Kept)}{after} ({text.Length} characters)";
    }

    /// <summary>Two texts, shortened around their first difference.</summary>
    public static (string Left, string Right) Contrast(string left, string right)
    {
        int difference = left.AsSpan().CommonPrefixLength(right);
        return (Of(left, difference), Of(right, difference));
    }
}
