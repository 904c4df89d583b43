namespace Sandpile.Pure;

/// <summary>
/// Stochastic stabilisation in place. The law <c>stochastic-kernel</c> ties it to <see cref="Stochastic.Trace"/>.
/// Like the trace it takes one word of the source, as the key of its lanes.
/// </summary>
internal static class StochasticKernel
{
    public static (Stabilisation, RandomSource) Stabilise(
        Configuration c, Probability p, RandomSource source, Budget watched)
    {
        (ulong key, RandomSource next) = source.Draw();
        bool needsNoCoins = p == Probability.One || c.IsStable;
        return (needsNoCoins ? Abelian.Stabilise(c) : new StochasticPile(c, p, watched).Stabilise(key), next);
    }

    public static (StableConfiguration, RandomSource) Settle(
        Configuration c, Probability p, RandomSource source, Budget watched)
    {
        (Stabilisation end, RandomSource next) = Stabilise(c, p, source, watched);
        return (end.Configuration, next);
    }
}
