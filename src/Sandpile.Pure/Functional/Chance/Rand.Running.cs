using LanguageExt;

namespace Sandpile.Pure;

// The four ways to run a program.
public sealed partial class Rand<A>
{
    /// <summary>Runs the program. One seed gives one result, on every machine and in every release.</summary>
    public Either<Violation, A> Sample(long seed) => Sample(seed, default);

    /// <summary>Runs the program from a source, and gives the source to go on with.</summary>
    public Either<Violation, (A Value, RandomSource Next)> Run(RandomSource source) => Run(source, default);

    /// <summary>Runs the program on a script, which must hold exactly the coins that it tosses.</summary>
    public Either<Violation, A> Replay(CoinScript script) =>
        new ScriptInterpreter(script).Replay(this).Bind(run => Rand.NotNull(run.Item1, Advice.ReplayANullResult));

    /// <summary>The probability of every result; equal results count as one. A loop's states must be finite.</summary>
    public Either<Violation, Distribution<A>> Exactly(Budget budget = default) =>
        Exactly(SolverBudget.Exact(budget, nameof(Numerically), mayBeEndless: true));

    /// <summary>
    /// The probability of every result in floating point, with a bound on the error. It reaches far larger loops than
    /// <see cref="Exactly(Budget)"/>.
    /// </summary>
    public Either<Violation, NumericDistribution<A>> Numerically(Budget budget = default) =>
        Numerically(SolverBudget.Numeric(budget, mayBeEndless: true));

    internal Either<Violation, Distribution<A>> Exactly(SolverBudget limits) =>
        new ExactInterpreter(limits).Solve(this);

    internal Either<Violation, NumericDistribution<A>> Numerically(SolverBudget limits) =>
        new NumericInterpreter(limits).Solve(this);

    internal Either<Violation, (A Value, RandomSource Next)> Run(RandomSource source, Budget watched)
    {
        KernelInterpreter interpreter = new(source, watched);
        return interpreter.Run<A, Either<Violation, (A, RandomSource)>>(
            this,
            done: value => (value, interpreter.Source),
            refused: violation => violation);
    }

    internal Either<Violation, A> Sample(long seed, Budget watched) =>
        Run(RandomSource.FromSeed(seed), watched).Bind(run => Rand.NotNull(run.Value, Advice.SampleANullResult));
}
