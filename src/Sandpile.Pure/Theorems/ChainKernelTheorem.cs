namespace Sandpile.Pure;

/// <summary>The chain that works in place gives the summary of the chain as it is defined, in both models.</summary>
internal static class ChainKernelTheorem
{
    private const int Steps = 20;

    /// <summary>Each case is two runs of the chain.</summary>
    private const double MostCases = 2000;

    public static Theorem[] All => [Theorems.Kernel("chain", "a run of the chain", Runs, Starts, MostCases)];

    private static Family<StableConfiguration> Starts => Families.SortedStable;

    private static Tuned<StableConfiguration, (Outcome, Outcome)> Runs =>
        Defined.As<StableConfiguration, (Outcome, Outcome)>(ByDefinition).TunedBy(ByKernel);

    private static (Outcome, Outcome) ByDefinition(StableConfiguration start)
    {
        ChainRun run = RunFrom(start);
        Rand<ChainSummary> abelian = (run with { P = Probability.One }).Summary<Abelian>(Abelian.Chain(start));
        Rand<ChainSummary> stochastic = run.Summary<Stochastic>(Stochastic.ChainUnchecked(start, run.P));
        return (Seeded(abelian, start), Seeded(stochastic, start));
    }

    private static (Outcome, Outcome) ByKernel(StableConfiguration start)
    {
        ChainRun run = RunFrom(start);
        Rand<ChainSummary> abelian = Abelian.Summarise(start, run.Steps, run.WarmUp);
        Rand<ChainSummary> stochastic = Stochastic.Summarise(start, run.P, run.Steps, run.WarmUp);
        return (Seeded(abelian, start), Seeded(stochastic, start));
    }

    // Each start brings its own warm-up, p and seed, so a counterexample is all that it takes to repeat a failure.
    private static ChainRun RunFrom(StableConfiguration start) =>
        new(start, BiasFor(start), WarmUp: start.Bottom[^1], Steps);

    private static Probability BiasFor(Configuration start) => Probability.Of(2 + (start.Grains % 3), 4).OrThrow();

    private static Outcome Seeded(Rand<ChainSummary> program, StableConfiguration start)
    {
        long seed = TopplingTheorems.SeedFor(start);
        (ChainSummary summary, RandomSource next) = program.Run(RandomSource.FromSeed(seed)).OrThrow();
        return new(summary, next.Draw().Word);
    }

    /// <summary>The word that comes next shows that the source was left in the same place.</summary>
    private sealed record Outcome(ChainSummary Summary, ulong NextWord);
}
