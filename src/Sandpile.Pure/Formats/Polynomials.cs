using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>Writes counts as a generating polynomial, highest powers first, in the variables q, t, u and v.</summary>
public static class Polynomials
{
    private const string Variables = "qtuv";

    /// <summary>Counts by value, such as a tally, as SageMath and SymPy read them: <c>q^4*t^3 + 2*q^3</c>.</summary>
    /// <param name="counts">Each key is the powers: an int or a long, or a tuple or an array of up to four.</param>
    /// <exception cref="ViolationException">A key is anything else.</exception>
    public static string Text<TKey>(IEnumerable<KeyValuePair<TKey, BigInteger>> counts) =>
        Write(counts, times: "*", power => power < 0 ? $"({Digits(power)})" : Digits(power));

    /// <summary>Counts of the values 0, 1, 2 and so on, as SageMath and SymPy read them: <c>q^2 + 4</c>.</summary>
    public static string Text(IEnumerable<BigInteger> coefficients) => Text(ByPlace(coefficients));

    /// <summary>Counts by value, such as a tally, in LaTeX: <c>q^{4} t^{3} + 2 q^{3}</c>.</summary>
    /// <param name="counts">Each key is the powers: an int or a long, or a tuple or an array of up to four.</param>
    /// <exception cref="ViolationException">A key is anything else.</exception>
    public static string Latex<TKey>(IEnumerable<KeyValuePair<TKey, BigInteger>> counts) =>
        Write(counts, times: " ", power => $"{{{Digits(power)}}}");

    /// <summary>Counts of the values 0, 1, 2 and so on, in LaTeX: <c>q^{2} + 4</c>.</summary>
    public static string Latex(IEnumerable<BigInteger> coefficients) => Latex(ByPlace(coefficients));

    private static IEnumerable<KeyValuePair<int, BigInteger>> ByPlace(IEnumerable<BigInteger> coefficients) =>
        coefficients.Select((count, place) => KeyValuePair.Create(place, count));

    private static string Write<TKey>(
        IEnumerable<KeyValuePair<TKey, BigInteger>> counts, string times, Func<long, string> exponent)
    {
        ArgumentNullException.ThrowIfNull(counts);
        IEnumerable<string> terms = counts
            .Where(term => !term.Value.IsZero)
            .OrderByDescending(term => Powers(term.Key), Comparer<long[]>.Create((a, b) => a.SequenceCompareTo(b)))
            .Select(term => Term(term.Value, Powers(term.Key)));
        return string.Join(" + ", terms.DefaultIfEmpty("0")).Replace("+ -", "- ", StringComparison.Ordinal);

        string Term(BigInteger count, long[] powers)
        {
            string[] factors = [.. powers.Zip(Variables, Factor).OfType<string>()];
            BigInteger size = BigInteger.Abs(count);
            string product = string.Join(times, size.IsOne && factors is not [] ? factors : [Digits(size), .. factors]);
            return count.Sign < 0 ? $"-{product}" : product;
        }

        string? Factor(long power, char variable) =>
            power == 0 ? null : power == 1 ? $"{variable}" : $"{variable}^{exponent(power)}";
    }

    private static string Digits(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    private static long[] Powers(object? key)
    {
        object?[] parts = key switch
        {
            ITuple tuple => [.. Enumerable.Range(0, tuple.Length).Select(i => tuple[i])],
            Array array => [.. array],
            _ => [key],
        };
        return parts.Length <= Variables.Length
            ? Array.ConvertAll(parts, Power)
            : throw Refused($"has {parts.Length} parts, and a polynomial has only the variables q, t, u and v");

        long Power(object? part) => part switch
        {
            int power => power,
            long power => power,
            _ => throw Refused("gives no powers; it must be an int or a long, or a tuple or an array of them"),
        };

        ViolationException Refused(string why) =>
            new(Violation.Of(Condition.InRange, "key", $"the key {Excerpt.Of(ByContent.Print(key))} {why}"));
    }
}
