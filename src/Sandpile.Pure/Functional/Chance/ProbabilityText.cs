using System.Globalization;
using System.Numerics;
using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

public readonly partial record struct Probability : IParsable<Probability>
{
    private const int MostDigits = 1000;
    private const int MostQuoted = 40;

    /// <summary>Reads <c>1/3</c>, <c>0.3</c> or <c>1e-3</c>, exactly.</summary>
    public static Either<Violation, Probability> Read(string text) =>
        text.Length <= MostDigits && Ratio(text) is var (top, bottom) ? Checked(top, bottom, $"{text}") : Unread(text);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static Probability Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out Probability result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The fraction in lowest terms, such as <c>3/10</c>.</summary>
    public override string ToString() => Print(Value);

    internal static string Print(Fraction value) => value.ToString("G", CultureInfo.InvariantCulture);

    private static Violation Unread(string text)
    {
        const string Advice = "write a number above 0 and at most 1, such as 1/3 or 0.3";
        if (text.Length > MostDigits)
            return Violation.Of(Condition.Notation, "p", $"p has {text.Length} characters; use at most {MostDigits}");
        return Violation.Of(Condition.Notation, "p", $"p is '{text[..Math.Min(text.Length, MostQuoted)]}'; {Advice}");
    }

    private static (BigInteger Top, BigInteger Bottom)? Ratio(string text) => text.Split('/') switch
    {
        [string only] => Decimal(only),
        [string over, string under] when Whole(over) is { } top && Whole(under) is { } bottom => (top, bottom),
        _ => null,
    };

    private static (BigInteger Top, BigInteger Bottom)? Decimal(string text)
    {
        string[] parts = text.Trim().Split(['e', 'E'], 2);
        string[] digits = parts[0].Split('.', 2);
        string decimals = digits.Length > 1 ? digits[1] : "";
        BigInteger? exponent = parts.Length > 1 ? Whole(parts[1]) : 0;
        if (!decimals.All(char.IsAsciiDigit) || Whole(digits[0] + decimals) is not { } top)
            return null;
        if (exponent is not { } power || BigInteger.Abs(power) > MostDigits)
            return null;
        int shift = (int)power - decimals.Length;
        return (top * BigInteger.Pow(10, Math.Max(shift, 0)), BigInteger.Pow(10, Math.Max(-shift, 0)));
    }

    private static BigInteger? Whole(string text) =>
        BigInteger.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out BigInteger number)
            ? number
            : null;
}
