using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The exact stationary law of the Markov chain.</summary>
internal static class StationaryLaw
{
    public static Either<Violation, Distribution<StableConfiguration>> Of(int m, int n, Probability p, bool sorted, Budget budget)
    {
        string job = $"the stationary law at ({m},{n})";
        bool uniform = p == Probability.One || m == 0 || n == 1;
        Violation? refusal =
            Limits.CheckSize(m, n)
            ?? (uniform ? null : budget.Check(job, SortedStates(m, n), 3000, "states"))
            ?? budget.Check(job, (uniform ? Totals.EstimateRecurrent<Abelian>(m, n, sorted) : Totals.EstimateRecurrent<Stochastic>(m, n, sorted)) * (m + n), 1e7, "heights");
        return refusal
            .OrTry(() => uniform ? UniformOnOrbits(m, n) : SolveOnOrbits(m, n, p, budget))
            .Map(orbits => new Distribution<StableConfiguration>(sorted ? orbits : Spread(orbits, m, n, uniform)));
    }

    /// <summary>
    /// The chain is followed one toppling at a time, which leaves its law on the stable states as it was.
    /// It is symmetric, so sorted states suffice. The fullest stable state is always recurrent.
    /// </summary>
    public static Either<Violation, Outcomes> SolveOnOrbits(int m, int n, Probability p, Budget budget)
    {
        Configuration fullest = new([.. Enumerable.Repeat(n - 1L, m)], [.. Enumerable.Repeat((long)m, n)]);
        return new ExactInterpreter(budget)
            .Stationary(fullest, state => Step((Configuration)state!).Select(next => next.Sorted()).Code)
            .Map(weights => Normalise(
                from state in weights.All
                let c = (Configuration)state.Value!
                where c.IsStable
                select (StableConfiguration.Trusted(c), state.Probability)));

        Rand<Configuration> Step(Configuration c) => c.FirstUnstable is { } vertex
            ? Stochastic.TossForEachNeighbour(c, vertex, p).Select(toppling => toppling.After)
            : MarkovChain.UniformVertex(m, n).Select(c.WithGrain);
    }

    // A random walk on a group is uniform in the long run (Dhar).
    private static Outcomes UniformOnOrbits(int m, int n) =>
        Normalise(Families.SortedRecurrent<Abelian>().Members(m, n).Select(c => (c.Stable, OrbitSize(c.Stable))));

    private static Outcomes Spread(Outcomes orbits, int m, int n, bool abelian) => Outcomes.From(
        from c in abelian ? Families.Recurrent<Abelian>().Members(m, n).Select(r => r.Stable) : Families.Recurrent<Stochastic>().Members(m, n).Select(r => r.Stable)
        let orbit = c.Sorted()
        select ((object?)c, orbits.Of(orbit) / OrbitSize(orbit)));

    private static Outcomes Normalise(IEnumerable<(StableConfiguration State, Fraction Weight)> weighted)
    {
        (StableConfiguration State, Fraction Weight)[] all = [.. weighted];
        Fraction total = all.Aggregate(Fraction.Zero, (sum, entry) => sum + entry.Weight);
        return Outcomes.From(all.Select(entry => ((object?)entry.State, entry.Weight / total)));
    }

    private static Fraction OrbitSize(StableConfiguration sorted) => new(Combinatorics.Arrangements(sorted.Top) * Combinatorics.Arrangements(sorted.Bottom));

    // Fitted to the true numbers of unstable states, 879 at (3,3) and 26,452 at (4,4).
    private static double SortedStates(int m, int n) => Math.Pow(10, Totals.LogStable(m, n, sorted: true)) * m * n / 2;
}

public sealed partial class Abelian
{
    /// <summary>The stationary law of the chain, which is uniform on the recurrent configurations. If sorted, it is summed over each orbit.</summary>
    public static Either<Violation, Distribution<StableConfiguration>> Stationary(int m, int n, bool sorted = false, Budget budget = default) =>
        StationaryLaw.Of(m, n, Probability.One, sorted, budget);
}

public sealed partial class Stochastic
{
    /// <summary>The exact stationary law of the chain. If sorted, it is summed over each orbit.</summary>
    public static Either<Violation, Distribution<StableConfiguration>> Stationary(int m, int n, Probability p, bool sorted = false, Budget budget = default) =>
        StationaryLaw.Of(m, n, p, sorted, budget);
}
