using Fractions;
using LanguageExt;
using Exact = Sandpile.Pure.Distribution<Sandpile.Pure.StableConfiguration>;
using Numeric = Sandpile.Pure.NumericDistribution<Sandpile.Pure.StableConfiguration>;

namespace Sandpile.Pure;

/// <summary>The stationary distribution of the Markov chain.</summary>
/// <remarks>
/// The chain is followed one toppling at a time, which changes nothing on the stable states. It is
/// symmetric, so it is solved on sorted states, and each orbit's probability is then shared out equally.
/// </remarks>
internal sealed record StationaryDistribution(int M, int N, Probability P, bool Sorted)
{
    /// <summary>Where coins make no difference, the chain is a random walk on a group (Dhar).</summary>
    public bool IsUniform => P == Probability.One || M == 0 || N == 1;

    private Configuration Fullest => StableConfiguration.Fullest(M, N);

    public Either<Violation, Exact> Exactly(SolverBudget limits) =>
        from orbits in IsUniform ? UniformOnOrbits() : SolveOnOrbits(limits)
        select Sorted ? orbits : Spread(orbits);

    public Either<Violation, Numeric> Numerically(SolverBudget limits) => IsUniform
        ? Exactly(limits).Map(exact => exact.Rounded())
        : ApproximateOnOrbits(limits).Map(orbits => Sorted ? orbits : Spread(orbits));

    public Either<Violation, Exact> SolveOnOrbits(SolverBudget limits) =>
        OnOrbits(new ExactInterpreter(limits)).Map(orbits => Exact.Of(orbits));

    private Either<Violation, Numeric> ApproximateOnOrbits(SolverBudget limits)
    {
        NumericInterpreter interpreter = new(limits);
        return OnOrbits(interpreter).Map(orbits => interpreter.Rounded(orbits));
    }

    private Either<Violation, (StableConfiguration, W)[]> OnOrbits<W>(EveryPathInterpreter<W> interpreter)
    {
        OrbitSteps<W> steps = new(P, interpreter.Arithmetic);
        return from orbits in interpreter.Stationary(Fullest, steps.From, isSeen: c => c.IsStable)
               select Array.ConvertAll(orbits, orbit => (StableConfiguration.Trusted(orbit.State), orbit.Weight));
    }

    private Either<Violation, Exact> UniformOnOrbits()
    {
        IEnumerable<StableConfiguration> orbits =
            Families.SortedRecurrent<Abelian>().Members(M, N).Select(c => c.Stable);
        return Exact.Of(new ExactArithmetic().Normalised(orbits.Select(orbit => (orbit, OrbitSize(orbit)))));
    }

    private Exact Spread(Exact orbits) => Exact.Of(
        from c in RecurrentStates()
        let orbit = c.Sorted()
        select (c, orbits.ProbabilityOf(orbit) / OrbitSize(orbit)));

    private Numeric Spread(Numeric orbits) => new(
        from c in RecurrentStates()
        let orbit = c.Sorted()
        select (c, orbits.ProbabilityOf(orbit) / (double)OrbitSize(orbit)),
        orbits.Residual + RoundedArithmetic.ErrorOfDoubles);

    private IEnumerable<StableConfiguration> RecurrentStates() => IsUniform
        ? Families.Recurrent<Abelian>().Members(M, N).Select(c => c.Stable)
        : Families.Recurrent<Stochastic>().Members(M, N).Select(c => c.Stable);

    private static Fraction OrbitSize(StableConfiguration c) =>
        new(Combinatorics.Arrangements(c.Top) * Combinatorics.Arrangements(c.Bottom));
}
