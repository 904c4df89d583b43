using System.Numerics;

namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>The recurrent configurations, or those of one level, lazily, by top and then by bottom.</summary>
    public static IEnumerable<StableConfiguration> List(
        int m, int n, Model model = Model.Abelian, bool sorted = false, long? level = null, Shard shard = default, CancellationToken cancellationToken = default)
    {
        Limits.CheckSize(m, n).Throw();
        IEnumerable<IEnumerable<StableConfiguration>> blocks = model.IsStochastic()
            ? ConfigurationFamilies.Blocks<Stochastic, StableConfiguration>(m, n, sorted, level, c => c)
            : ConfigurationFamilies.Blocks<Abelian, StableConfiguration>(m, n, sorted, level, c => c);
        return shard.Deal(blocks).SelectMany(block => block).Until(cancellationToken);
    }

    /// <summary>The members of any family, lazily, in its stated order.</summary>
    public static IEnumerable<T> List<T>(Family<T> family, int m, int n, Shard shard = default, CancellationToken cancellationToken = default) =>
        Present(family).Enumerate(m, n, shard).OrThrow().Until(cancellationToken);

    /// <summary>The number of recurrent configurations, or of those of one level, without listing them.</summary>
    public static BigInteger Count(
        int m, int n, Model model = Model.Abelian, bool sorted = false, long? level = null, Budget budget = default, CancellationToken cancellationToken = default)
    {
        Limits.CheckSize(m, n).Throw();
        Family<StableConfiguration> family = Recurrent(model, sorted);
        return level is not { } wanted ? Count(family, m, n, budget, cancellationToken)
            : wanted < 0 || wanted > m * (n - 1L) ? 0
            : CountByLevel(m, n, model, sorted, budget, cancellationToken)[(int)wanted];
    }

    /// <summary>The number of members of any family.</summary>
    public static BigInteger Count<T>(Family<T> family, int m, int n, Budget budget = default, CancellationToken cancellationToken = default) =>
        Present(family).Count(m, n, budget.Until(cancellationToken)).OrThrow();

    /// <summary>The number of recurrent configurations of each level from 0 to m(n-1), without listing them.</summary>
    public static ImmutableArray<BigInteger> CountByLevel(
        int m, int n, Model model = Model.Abelian, bool sorted = false, Budget budget = default, CancellationToken cancellationToken = default) =>
        (model.IsStochastic() ? Stochastic.CountByLevel(m, n, sorted, budget.Until(cancellationToken)) : Abelian.CountByLevel(m, n, sorted, budget.Until(cancellationToken))).OrThrow();

    /// <summary>How many members of any family have each value of a statistic. A tuple gives a joint distribution.</summary>
    public static ImmutableSortedDictionary<TKey, BigInteger> Tally<T, TKey>(
        Family<T> family, int m, int n, Func<T, TKey> statistic, Budget budget = default, CancellationToken cancellationToken = default)
        where TKey : notnull, IComparable<TKey>
    {
        ArgumentNullException.ThrowIfNull(statistic);
        return Present(family).Tally(m, n, statistic, budget.Until(cancellationToken)).OrThrow();
    }

    /// <summary>Independent uniform recurrent configurations, lazily. For one seed, a larger count only adds to the end.</summary>
    public static IEnumerable<StableConfiguration> Sample(
        int m, int n, long count, long seed, Model model = Model.Abelian, bool sorted = false, CancellationToken cancellationToken = default) =>
        Sample(Recurrent(model, sorted), m, n, count, seed, default, cancellationToken);

    /// <summary>Independent uniform members of any family, lazily.</summary>
    public static IEnumerable<T> Sample<T>(Family<T> family, int m, int n, long count, long seed, Budget budget = default, CancellationToken cancellationToken = default)
    {
        (Limits.CheckSize(m, n) ?? Limits.CheckRange("the count", count, 0, long.MaxValue)).Throw();
        Budget watched = budget.Until(cancellationToken);
        return First(count, RunForever(Present(family).Sample(m, n, watched), seed, watched));
    }

    private static Family<StableConfiguration> Recurrent(Model model, bool sorted) => new("recurrent configurations", model.IsStochastic()
        ? ConfigurationFamilies.Recurrent<Stochastic, StableConfiguration>(sorted, c => c, c => c)
        : ConfigurationFamilies.Recurrent<Abelian, StableConfiguration>(sorted, c => c, c => c));

    private static Family<T> Present<T>(Family<T> family) => family ?? throw new ArgumentNullException(nameof(family));
}
