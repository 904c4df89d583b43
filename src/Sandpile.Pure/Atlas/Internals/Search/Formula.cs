using Fractions;

namespace Sandpile.Pure;

/// <summary>The function b·m + c·n + d of a size.</summary>
internal sealed record Plane(Fraction B, Fraction C, Fraction D)
{
    public static Plane Zero { get; } = new(0, 0, 0);

    public static Plane One { get; } = new(0, 0, 1);

    public static Plane M { get; } = new(1, 0, 0);

    public static Plane N { get; } = new(0, 1, 0);

    public static Plane operator +(Plane p, Plane q) => new(p.B + q.B, p.C + q.C, p.D + q.D);

    public static Plane operator -(Plane p, Plane q) => new(p.B - q.B, p.C - q.C, p.D - q.D);

    public static Plane operator *(Fraction times, Plane p) => new(times * p.B, times * p.C, times * p.D);

    public Fraction At((int M, int N) size) => (B * size.M) + (C * size.N) + D;
}

/// <summary>a·statistic + b·m + c·n + d.</summary>
internal sealed record Formula(Fraction A, Plane Offset)
{
    /// <summary>0 for the statistic as it stands, and more for each thing that is done to it.</summary>
    public int Complexity => new[] { A - 1, Offset.B, Offset.C, Offset.D }.Count(term => !term.IsZero);

    public Fraction At(long statistic, (int M, int N) size) => (A * statistic) + Offset.At(size);

    /// <summary>Such as <c>1/2*area - m + 3</c>. It starts with a minus only if no term is positive.</summary>
    public string Print(string statistic)
    {
        (Fraction Times, string Name)[] terms = [(A, statistic), (Offset.B, "m"), (Offset.C, "n"), (Offset.D, "")];
        terms = [.. terms.Where(term => !term.Times.IsZero)];
        if (terms is [{ Times.IsNegative: true }, ..])
            terms = [.. terms.OrderBy(term => term.Times.IsNegative)];
        string text = string.Concat(terms.Select(Signed));
        return text == "" ? "0" : text.StartsWith(" - ", StringComparison.Ordinal) ? $"-{text[3..]}" : text[3..];
    }

    private static string Signed((Fraction Times, string Name) term)
    {
        string sign = term.Times.IsNegative ? " - " : " + ";
        Fraction amount = term.Times.Abs().Reduce();
        string number = amount.Denominator.IsOne ? $"{amount.Numerator}" : $"{amount.Numerator}/{amount.Denominator}";
        return sign + (term.Name == "" ? number : number == "1" ? term.Name : $"{number}*{term.Name}");
    }
}
