using CsCheck;

namespace Sandpile.Testing;

/// <summary>One-line checks. Each throws a <see cref="LawException"/>, which any test framework reports as a failure.</summary>
/// <remarks>Without a seed, a random check picks one and names it if it fails. The same seed repeats the whole run.</remarks>
public static class Checks
{
    private const int Cases = 200;
    private const int ShrinkTries = 5000;

    /// <summary>Checks a law on random values, and shrinks a counterexample.</summary>
    public static void ShouldHold<T>(this Law<T> law, Gen<T> values, long? seed = null, int cases = Cases) =>
        Search(law.Name, values, input => law.At(input) is { Holds: false } sides
            ? $"for {Counterexample.Print(input)}: left {Counterexample.Print(sides.Left)}, right {Counterexample.Print(sides.Right)}"
            : null, seed, cases);

    /// <summary>Checks a claim made by <see cref="Law{T}.Over"/> on uniform members of random sizes.</summary>
    public static void ShouldHoldAtRandom(this Claim claim, int maxSide, long? seed = null, int cases = Cases)
    {
        Func<int, int, Rand<Counterexample?>> tryOne = claim.TryOne ?? throw new ViolationException(
            Violation.Of(Condition.InRange, "claim", $"'{claim.Name}' is about whole families, so it has no random cases; use ShouldHoldUpTo"), nameof(claim));
        Search(claim.Name, new SizedGen<Counterexample?>(maxSide, tryOne), failure => failure?.ToString(), seed, cases);
    }

    /// <summary>Checks a claim on every case of every size up to (m, n), and gives the report.</summary>
    public static Report ShouldHoldUpTo(this Claim claim, int m, int n, Budget budget = default)
    {
        Report report = claim.CheckUpTo(m, n, default, budget).OrThrow();
        return report.Holds ? report : throw new LawException(report.ToString(), seed: null);
    }

    /// <summary>Checks both round trips of a bijection on random values.</summary>
    public static void ShouldRoundTrip<A, B>(this Iso<A, B> iso, Gen<A> values, Gen<B> images, long? seed = null, int cases = Cases)
    {
        Law.RoundTrip(iso).ShouldHold(values, seed, cases);
        Law.RoundTrip(iso.Inverse).ShouldHold(images, seed, cases);
    }

    // CsCheck's own seed fixes only the first case, so the whole run draws from one generator here.
    // It shrinks as CsCheck does: by drawing on, and keeping any smaller value that also fails.
    private static void Search<T>(string name, Gen<T> values, Func<T, string?> refute, long? seed, int cases)
    {
        if (Limits.CheckRange("the number of cases", cases, 1, int.MaxValue) is { } violation)
            throw new ViolationException(violation, nameof(cases));
        long used = seed ?? Random.Shared.Next();
        PCG pcg = new(1, unchecked((ulong)used * RandomSource.Gamma) + 1);
        (string? failure, Size? smallest, int tried) = (null, null, 0);
        for (; failure is null && tried < cases; tried++)
            failure = refute(values.Generate(pcg, null, out smallest));
        if (failure is null)
            return;
        for (int i = 0; i < ShrinkTries; i++)
        {
            T value = values.Generate(pcg, smallest, out Size size);
            if (Size.IsLessThan(size, smallest) && refute(value) is { } smaller)
                (failure, smallest) = (smaller, size);
        }
        throw new LawException(FormattableString.Invariant($"{name}: fails {failure} (shrunk from random case {tried}; repeat with seed: {used})"), used);
    }
}
