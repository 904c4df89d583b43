using CsCheck;

namespace Sandpile.Testing;

/// <summary>One-line checks. Each throws a <see cref="LawException"/>, which fails a test in any framework.</summary>
/// <remarks>Without a seed, a random check picks one and names it if it fails. That seed repeats the run.</remarks>
/// <example><code><![CDATA[
/// Law.RoundTrip(Bijections.Xi).ShouldHold(Gens.Polyomino(maxSide: 100), seed: 1);
/// Law.RoundTrip(Bijections.Xi).Over(Families.Polyominoes).ShouldHoldUpTo(size: 6);
/// ]]></code></example>
public static class Checks
{
    private const int Cases = 200;

    /// <summary>Checks a law on random values, and shrinks a counterexample.</summary>
    public static void ShouldHold<T>(this Law<T> law, Gen<T> values, long? seed = null, int cases = Cases)
    {
        RandomSearch.Run(law.Name, values, Refute, seed, cases);

        Refutation? Refute(T input) => law.Test.FailureAt(input) is { } failure
            ? new($"for {Excerpt.Of(ByContent.Print(input))}: {failure.Reason}", failure.Thrown)
            : null;
    }

    /// <summary>Checks a claim made by <see cref="Law{T}.Over"/> on uniform members of random sizes.</summary>
    /// <exception cref="ViolationException">The family has no sampler, and its sizes are too large to list.</exception>
    public static void ShouldHoldAtRandom(this Claim claim, int maxSide, long? seed = null, int cases = Cases)
    {
        var tryOne = claim.TryOne ?? throw AboutWholeFamilies(claim);
        QuickSampling sampling = new();
        SizedGen<Counterexample?> tries = new(maxSide, (m, n) => tryOne(m, n, sampling));
        RandomSearch.Run(claim.Name, tries, found => found is null ? null : new($"{found}", found.Thrown), seed, cases);
    }

    /// <summary>Checks a claim on every case of every size up to (m, n), and gives the report.</summary>
    public static Report ShouldHoldUpTo(this Claim claim, int m, int n, Budget budget = default) =>
        Proved(claim.CheckUpTo(m, n, default, budget).OrThrow());

    /// <summary>Checks a claim on every case with m + n at most <paramref name="size"/>.</summary>
    public static Report ShouldHoldUpTo(this Claim claim, int size, Budget budget = default) =>
        Proved(claim.CheckUpTo(size, default, budget).OrThrow());

    /// <summary>Checks both round trips of a bijection on random values.</summary>
    public static void ShouldRoundTrip<A, B>(
        this Iso<A, B> iso, Gen<A> values, Gen<B> images, long? seed = null, int cases = Cases)
    {
        Law.RoundTrip(iso).ShouldHold(values, seed, cases);
        Law.RoundTrip(iso.Inverse).ShouldHold(images, seed, cases);
    }

    private static Report Proved(Report report) => report switch
    {
        { Counterexample: { } found } => throw new LawException($"{report}", seed: null, found.Thrown),
        { Cases: 0 } => throw new LawException($"{report}, so no case was checked", seed: null, thrown: null),
        _ => report,
    };

    private static ViolationException AboutWholeFamilies(Claim claim) => new(
        Violation.Of(
            Condition.InRange,
            "claim",
            $"'{claim.Name}' is about whole families, so it has no random cases; use ShouldHoldUpTo"),
        nameof(claim));
}
