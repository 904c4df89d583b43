using System.Numerics;

namespace Sandpile.Facade;

// Listing, counting and sampling the recurrent configurations of a model.
public static partial class Sandpiles
{
    /// <summary>The recurrent configurations, or those of one level, lazily, by top and then by bottom.</summary>
    public static IEnumerable<StableConfiguration> List(
        int m,
        int n,
        Model model = Model.Abelian,
        bool sorted = false,
        long? level = null,
        Shard shard = default,
        CancellationToken cancellationToken = default)
    {
        Limits.CheckSize(m, n).Throw();
        IEnumerable<IEnumerable<StableConfiguration>> blocks = model.IsStochastic()
            ? ConfigurationFamilies.Blocks<Stochastic, StableConfiguration>(m, n, sorted, level, c => c)
            : ConfigurationFamilies.Blocks<Abelian, StableConfiguration>(m, n, sorted, level, c => c);
        return shard.Deal(blocks).SelectMany(block => block).Until(cancellationToken);
    }

    /// <summary>The number of recurrent configurations, or of those of one level, without listing them.</summary>
    public static BigInteger Count(
        int m,
        int n,
        Model model = Model.Abelian,
        bool sorted = false,
        long? level = null,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        Limits.CheckSize(m, n).Throw();
        Family<StableConfiguration> family = Recurrent(model, sorted);
        return level is not { } wanted ? Count(family, m, n, budget, cancellationToken)
            : wanted < 0 || wanted > m * (n - 1L) ? 0
            : CountByLevel(m, n, model, sorted, budget, cancellationToken)[(int)wanted];
    }

    /// <summary>The number of recurrent configurations of each level from 0 to m(n-1), without listing them.</summary>
    public static ImmutableArray<BigInteger> CountByLevel(
        int m,
        int n,
        Model model = Model.Abelian,
        bool sorted = false,
        Budget budget = default,
        CancellationToken cancellationToken = default) =>
        CountByLevel(m, n, model, sorted, budget, progress: null, cancellationToken);

    /// <summary>The number of recurrent configurations of each level, with reports of the share done so far.</summary>
    public static ImmutableArray<BigInteger> CountByLevel(
        int m,
        int n,
        Model model,
        bool sorted,
        Budget budget,
        IProgress<double>? progress,
        CancellationToken cancellationToken)
    {
        Budget watched = budget.Until(cancellationToken);
        return model.IsStochastic()
            ? LevelCounts.Of<Stochastic>(m, n, sorted, watched, share => progress?.Report(share)).OrThrow()
            : LevelCounts.Of<Abelian>(m, n, sorted, watched, share => progress?.Report(share)).OrThrow();
    }

    /// <summary>
    /// The coefficients of the q,t-Narayana polynomial: how many sorted abelian recurrent configurations have a
    /// polyomino of each area and bounce. The progress is told the share done so far.
    /// </summary>
    public static ImmutableSortedDictionary<(long Area, long Bounce), BigInteger> CountByAreaAndBounce(
        int m,
        int n,
        Budget budget = default,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        NarayanaCounts.Of(m, n, budget.Until(cancellationToken), share => progress?.Report(share)).OrThrow();

    /// <summary>Independent uniform recurrent configurations, lazily. A larger count only adds to the end.</summary>
    public static IEnumerable<StableConfiguration> Sample(
        int m,
        int n,
        long count,
        long seed,
        Model model = Model.Abelian,
        bool sorted = false,
        CancellationToken cancellationToken = default) =>
        Sample(Recurrent(model, sorted), m, n, count, seed, default, cancellationToken);

    private static Family<StableConfiguration> Recurrent(Model model, bool sorted)
    {
        FamilyRules<StableConfiguration> rules = model.IsStochastic()
            ? ConfigurationFamilies.Recurrent<Stochastic, StableConfiguration>(sorted, c => c, c => c)
            : ConfigurationFamilies.Recurrent<Abelian, StableConfiguration>(sorted, c => c, c => c);
        return new("recurrent configurations", rules);
    }
}
