using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// Coins written down in advance, 1 for heads: <c>01,101,11</c>. With commas, each toss takes one whole
/// group; without, the tosses share the digits out. A uniform choice reads a number in binary, and
/// reads again if that is too large. <c>default</c> is the script with no coins.
/// </summary>
public readonly partial record struct CoinScript
{
    private readonly string? text;

    private CoinScript(string text) => this.text = text.Length > 0 ? text : null;

    internal string[] Groups => text?.Split(',') ?? [];

    /// <summary>Reads groups of 0 and 1, separated by commas or spaces.</summary>
    public static Either<Violation, CoinScript> Read(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is not ('0' or '1' or ',') && !char.IsWhiteSpace(text[i]))
                return Misspelt($"character {i + 1} of the coins is '{text[i]}'; a coin is 0 or 1");
        }
        if (text.Contains(',') && text.Split(',').Any(string.IsNullOrWhiteSpace))
            return Misspelt($"the coins have an empty group");
        string[] groups = text.Replace(',', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return new CoinScript(string.Join(',', groups));
    }

    /// <summary>The groups, separated by commas.</summary>
    public override string ToString() => text ?? "";

    private static Violation Misspelt(FormattableString cause) => Violation.Of(Condition.Notation, "coins", cause);
}
