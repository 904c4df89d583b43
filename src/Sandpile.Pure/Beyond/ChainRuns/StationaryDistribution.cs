using Fractions;
using LanguageExt;
using ExactLaw = Sandpile.Pure.Distribution<Sandpile.Pure.StableConfiguration>;
using NumericLaw = Sandpile.Pure.NumericDistribution<Sandpile.Pure.StableConfiguration>;

namespace Sandpile.Pure;

/// <summary>The stationary law of the Markov chain.</summary>
/// <remarks>
/// The chain is followed one toppling at a time, which leaves its law on the stable states as it was. It is
/// symmetric, so it is solved on sorted states, and each orbit's probability is then shared out equally.
/// </remarks>
internal sealed record StationaryDistribution(int M, int N, Probability P, bool Sorted)
{
    /// <summary>Where coins make no difference, the chain is a random walk on a group (Dhar).</summary>
    public bool IsUniform => P == Probability.One || M == 0 || N == 1;

    private Configuration Fullest => StableConfiguration.Fullest(M, N);

    public Either<Violation, ExactLaw> Exactly(SolverBudget limits) =>
        from orbits in IsUniform ? UniformOnOrbits() : SolveOnOrbits(limits)
        select Sorted ? orbits : Spread(orbits);

    public Either<Violation, NumericLaw> Numerically(SolverBudget limits) => IsUniform
        ? Exactly(limits).Map(law => law.Rounded())
        : IterateOnOrbits(limits).Map(orbits => Sorted ? orbits : Spread(orbits));

    public Either<Violation, ExactLaw> SolveOnOrbits(SolverBudget limits) =>
        from weights in new ExactInterpreter(limits).Stationary<Configuration>(Fullest, Step)
        select Normalised([.. OnStableStates(weights)]);

    private Either<Violation, NumericLaw> IterateOnOrbits(SolverBudget limits)
    {
        NumericInterpreter interpreter = new(limits);
        return
            from weights in interpreter.Stationary<Configuration>(Fullest, Step)
            select Normalised([.. OnStableStates(weights)], interpreter.Residual);
    }

    private Rand<Configuration> Step(Configuration c) => c.FirstUnstable is { } vertex
        ? Stochastic.TossForEachNeighbour(c, vertex, P).Select(toppling => toppling.After.Sorted())
        : MarkovChain.UniformVertex(M, N).Select(added => c.WithGrain(added).Sorted());

    private Either<Violation, ExactLaw> UniformOnOrbits()
    {
        IEnumerable<StableConfiguration> orbits =
            Families.SortedRecurrent<Abelian>().Members(M, N).Select(c => c.Stable);
        return Normalised([.. orbits.Select(orbit => (orbit, OrbitSize(orbit)))]);
    }

    private ExactLaw Spread(ExactLaw orbits) => ExactLaw.Of(
        from c in RecurrentStates()
        let orbit = c.Sorted()
        select (c, orbits.ProbabilityOf(orbit) / OrbitSize(orbit)));

    private NumericLaw Spread(NumericLaw orbits) => new(
        from c in RecurrentStates()
        let orbit = c.Sorted()
        select (c, orbits.ProbabilityOf(orbit) / (double)OrbitSize(orbit)),
        orbits.Residual);

    private IEnumerable<StableConfiguration> RecurrentStates() => IsUniform
        ? Families.Recurrent<Abelian>().Members(M, N).Select(c => c.Stable)
        : Families.Recurrent<Stochastic>().Members(M, N).Select(c => c.Stable);

    private static IEnumerable<(StableConfiguration, W)> OnStableStates<W>(
        IEnumerable<(Configuration State, W Weight)> weights) =>
        from entry in weights
        where entry.State.IsStable
        select (StableConfiguration.Trusted(entry.State), entry.Weight);

    private static ExactLaw Normalised((StableConfiguration State, Fraction Weight)[] weights)
    {
        Fraction total = weights.Aggregate(Fraction.Zero, (sum, entry) => sum + entry.Weight);
        return ExactLaw.Of(weights.Select(entry => (entry.State, entry.Weight / total)));
    }

    private static NumericLaw Normalised((StableConfiguration State, Real Weight)[] weights, double residual)
    {
        double total = Real.Sum(weights.Select(entry => entry.Weight.Value));
        return new(weights.Select(entry => (entry.State, entry.Weight.Value / total)), residual);
    }

    private static Fraction OrbitSize(StableConfiguration c) =>
        new(Combinatorics.Arrangements(c.Top) * Combinatorics.Arrangements(c.Bottom));
}
