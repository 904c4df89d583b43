using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>The summary of a run, in place. The law <c>chain-kernel</c> ties it to <see cref="ChainRun"/>.</summary>
internal static class ChainKernel
{
    public static (ChainSummary, RandomSource) Abelian(ChainRun run, RandomSource source, Budget watched) =>
        new ChainKernel<int>(run, new AbelianPile(run.Start, watched), drawsKeys: false, source, watched)
            .Summarise<Abelian>();

    public static (ChainSummary, RandomSource) Stochastic(ChainRun run, RandomSource source, Budget watched)
    {
        return run.P == Probability.One
            ? On(new AbelianPile(run.Start, watched))
            : On(new StochasticPile(run.Start, run.P, watched));

        (ChainSummary, RandomSource) On<T>(IPile<T> pile)
            where T : IBinaryInteger<T> =>
            new ChainKernel<T>(run, pile, drawsKeys: true, source, watched).Summarise<Stochastic>();
    }
}

/// <remarks>
/// Most steps topple nothing, and cost one draw and one increment. The source is used as the chain uses it: a word
/// to open its lanes, and then for each step a vertex and, in the stochastic model, a key for that step's coins.
/// </remarks>
internal sealed class ChainKernel<T>(ChainRun run, IPile<T> pile, bool drawsKeys, RandomSource source, Budget watched)
    where T : IBinaryInteger<T>
{
    private const int StepsBetweenPolls = 1 << 16;
    private const int None = -1;
    private RandomSource source = source.Skip();
    private long level = run.Start.Level;

    private StableConfiguration State => Excesses.ToStable<T>(pile.Excess, run.Start.M);

    public (ChainSummary, RandomSource) Summarise<TModel>()
        where TModel : IModel
    {
        Advance(run.WarmUp, tally: null);
        bool beganRecurrent = Recurrence.Holds<TModel>(State);
        ChainTally tally = new();
        foreach (long length in ChainMean.BatchLengths(run.Steps))
        {
            Advance(length, tally);
            tally.EndBatch(length);
        }
        return (ChainSummary.Of(run, beganRecurrent, State, tally.Levels(), tally.Avalanches()), source);
    }

    private void Advance(long steps, ChainTally? tally)
    {
        while (steps > 0)
        {
            watched.Poll();
            (int quiet, int unstable) = AddUntilUnstable((int)Math.Min(steps, StepsBetweenPolls));
            tally?.AddQuietSteps(level, quiet);
            level += quiet;
            steps -= quiet;
            if (unstable == None)
                continue;
            (long topplings, long toSink) = pile.Avalanche(unstable, NextKey());
            level += 1 - toSink;
            steps--;
            tally?.AddAvalanche(level, topplings);
        }
    }

    /// <summary>Counts the steps that topple nothing, and gives the vertex, if any, that the next one fills.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int Quiet, int Unstable) AddUntilUnstable(int most)
    {
        Span<T> excess = pile.Excess;
        RandomSource now = source;
        bool skipsKeys = drawsKeys;
        for (int quiet = 0; quiet < most; quiet++)
        {
            (int vertex, now) = now.Below(excess.Length);
            T raised = excess[vertex] + T.One;
            excess[vertex] = raised;
            if (!T.IsNegative(raised))
            {
                source = now;
                return (quiet, vertex);
            }
            if (skipsKeys)
                now = now.Skip();
        }
        source = now;
        return (most, None);
    }

    private ulong NextKey()
    {
        if (!drawsKeys)
            return 0;
        (ulong key, source) = source.Draw();
        return key;
    }
}
