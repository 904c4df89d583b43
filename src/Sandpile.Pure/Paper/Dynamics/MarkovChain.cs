using LanguageExt;

namespace Sandpile.Pure;

/// <summary>One step of the Markov chain.</summary>
public readonly partial record struct ChainStep
{
    internal ChainStep(Vertex added, StableConfiguration state, long avalanche)
    {
        Added = added;
        State = state;
        Avalanche = avalanche;
    }

    /// <summary>The vertex that got the grain.</summary>
    public Vertex Added { get; }

    /// <summary>The state after stabilising.</summary>
    public StableConfiguration State { get; }

    /// <summary>The number of topplings that the grain set off.</summary>
    public long Avalanche { get; }
}

/// <summary>The chain of Section 1: add a grain at a uniform vertex other than the sink, and stabilise.</summary>
internal static class MarkovChain
{
    public static RandSequence<ChainStep> From(
        StableConfiguration start, Func<Configuration, Rand<Stabilisation>> stabilise) =>
        RandSequence<ChainStep>.Unfold(
            start,
            done: _ => false,
            step: state =>
                from vertex in UniformVertex(state.M, state.N)
                from settled in stabilise(state.ToConfiguration().WithGrain(vertex))
                select new ChainStep(vertex, settled.Configuration, (long)settled.Topplings.Total),
            next: step => step.State);

    public static Rand<Vertex> UniformVertex(int m, int n) =>
        from index in Rand.Below(m + n)
        select Vertex.AtIndex(index, m);
}

public sealed partial class Abelian
{
    /// <summary>The endless Markov chain: add a grain at a uniform vertex other than the sink, and stabilise.</summary>
    public static RandSequence<ChainStep> Chain(StableConfiguration start) =>
        MarkovChain.From(start, c => Rand.Return(Stabilise(c)));
}

public sealed partial class Stochastic
{
    /// <summary>The endless Markov chain, unless a single step would be over the budget.</summary>
    public static Either<Violation, RandSequence<ChainStep>> Chain(
        StableConfiguration start, Probability p, Budget budget = default) =>
        TopplingCost.CheckChain(start, p, steps: 1, budget).OrElse(() => ChainUnchecked(start, p));

    internal static RandSequence<ChainStep> ChainUnchecked(StableConfiguration start, Probability p) =>
        MarkovChain.From(start, c => StabiliseUnchecked(c, p));
}
