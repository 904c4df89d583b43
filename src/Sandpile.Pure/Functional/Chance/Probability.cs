using System.Globalization;
using System.Numerics;
using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The chance of heads: an exact rational in (0, 1]. <c>default</c> is 1/2.</summary>
public readonly partial record struct Probability
{
    private readonly Binary? binary;

    private Probability(Fraction value) => binary = value == Binary.Half.Value ? null : new(value);

    /// <summary>The probability 1/2, of a fair coin.</summary>
    public static Probability Half => default;

    /// <summary>The probability 1, at which the stochastic model is the abelian one.</summary>
    public static Probability One { get; } = new(Fraction.One);

    /// <summary>The probability in lowest terms.</summary>
    public Fraction Value => Expansion.Value;

    internal Binary Expansion => binary ?? Binary.Half;

    /// <summary>The nearest double above 0, for estimates.</summary>
    internal double Roughly => Math.Max(Value.ToNearestDouble(), double.Epsilon);

    /// <summary>Lets a call say <c>p: 0.3</c>. <see cref="Of(double)"/> refuses, and never throws.</summary>
    /// <exception cref="ViolationException">The number is not above 0 and at most 1.</exception>
    public static implicit operator Probability(double p) => Of(p).OrThrow();

    /// <summary>The probability <paramref name="numerator"/>/<paramref name="denominator"/>.</summary>
    public static Either<Violation, Probability> Of(BigInteger numerator, BigInteger denominator) => denominator.IsOne
        ? Checked(numerator, denominator, $"{numerator}")
        : Checked(numerator, denominator, $"{numerator}/{denominator}");

    /// <summary>The decimal that a double prints as, so that 0.3 means 3/10.</summary>
    public static Either<Violation, Probability> Of(double p) =>
        p is > 0 and <= 1 ? Read(p.ToString("R", CultureInfo.InvariantCulture)) : OutOfRange($"{p}");

    /// <summary>The caller vouches that the fraction is in lowest terms, above 0 and at most 1.</summary>
    internal static Probability Trusted(Fraction value) => new(value);

    private static Either<Violation, Probability> Checked(BigInteger top, BigInteger bottom, FormattableString text) =>
        top > 0 && top <= bottom ? new Probability(new Fraction(top, bottom)) : OutOfRange(text);

    private static Violation OutOfRange(FormattableString written)
    {
        string p = FormattableString.Invariant(written);
        return Violation.Of(Condition.InRange, "p", $"p is {p}; it must be above 0 and at most 1");
    }

    /// <summary>The digits after the binary point, which a coin compares with random bits.</summary>
    internal sealed record Binary
    {
        private readonly ulong leading;

        public Binary(Fraction value)
        {
            Value = value;
            IsOne = value == Fraction.One;
            leading = (ulong)((value.Numerator << 64) / value.Denominator & ulong.MaxValue);
            Length = value.Denominator.IsPowerOfTwo ? (int)BigInteger.Log2(value.Denominator) : int.MaxValue;
        }

        public static Binary Half { get; } = new(new Fraction(1, 2));

        public Fraction Value { get; }

        public bool IsOne { get; }

        /// <summary>How many digits there are before only zeros follow.</summary>
        public int Length { get; }

        public bool Digit(int place) => place < 64 ? (long)(leading << place) < 0 : FarDigit(place);

        private bool FarDigit(int place) => !((Value.Numerator << (place + 1)) / Value.Denominator).IsEven;
    }
}
