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
        new ScriptInterpreter(script).Replay(this).Bind(result => Rand.NotNull(result.Item1, "Sandpiles.Replay"));

    /// <summary>The probability of every result; equal results count as one. A loop's states must be finite.</summary>
    public Either<Violation, Distribution<A>> Exactly(Budget budget = default) =>
        Exactly(Allowance.Exact(budget, nameof(Numerically), mayBeEndless: true));

    /// <summary>The law of <see cref="Exactly(Budget)"/> in floating point, which reaches far larger loops.</summary>
    public Either<Violation, NumericDistribution<A>> Numerically(Budget budget = default) =>
        Numerically(Allowance.Numeric(budget, mayBeEndless: true));

    internal Either<Violation, Distribution<A>> Exactly(Allowance allowance) =>
        new ExactInterpreter(allowance).Solve(this).Map(law => Distribution<A>.Of(law));

    internal Either<Violation, NumericDistribution<A>> Numerically(Allowance allowance)
    {
        NumericInterpreter interpreter = new(allowance);
        return
            from law in interpreter.Solve(this)
            let outcomes = law.Select(outcome => (outcome.Value, outcome.Weight.Value))
            select new NumericDistribution<A>(outcomes, interpreter.Residual);
    }

    internal Either<Violation, (A Value, RandomSource Next)> Run(RandomSource source, Budget watched)
    {
        KernelInterpreter interpreter = new(source, watched);
        return interpreter.Run<A, Either<Violation, (A, RandomSource)>>(
            this,
            done: value => (value, interpreter.Source),
            refused: violation => violation);
    }

    internal Either<Violation, A> Sample(long seed, Budget watched)
    {
        const string Instead = "Run(RandomSource.FromSeed(seed)), which gives a pair, or with Sandpiles.Sample";
        return Run(RandomSource.FromSeed(seed), watched).Bind(run => Rand.NotNull(run.Value, Instead));
    }
}
