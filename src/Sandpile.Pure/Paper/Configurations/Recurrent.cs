using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A configuration that the model's Markov chain keeps returning to. <c>default</c> is <c>(;0)</c>.</summary>
public readonly partial record struct Recurrent<TModel> : IOrdered<Recurrent<TModel>>
    where TModel : IModel
{
    internal Recurrent(StableConfiguration stable) => Stable = stable;

    /// <summary>This configuration without the promise of recurrence.</summary>
    public StableConfiguration Stable { get; }

    /// <inheritdoc cref="StableConfiguration.Top"/>
    public ImmutableArray<int> Top => Stable.Top;

    /// <inheritdoc cref="StableConfiguration.Bottom"/>
    public ImmutableArray<int> Bottom => Stable.Bottom;

    /// <inheritdoc cref="Configuration.M"/>
    public int M => Stable.M;

    /// <inheritdoc cref="Configuration.N"/>
    public int N => Stable.N;

    /// <summary>The number of grains less m·n, from 0 to m(n-1).</summary>
    public long Level => Stable.Level;

    /// <summary>Forgets that the configuration is recurrent.</summary>
    public static implicit operator StableConfiguration(Recurrent<TModel> recurrent) => recurrent.Stable;

    /// <summary>Forgets that the configuration is recurrent and stable.</summary>
    public static implicit operator Configuration(Recurrent<TModel> recurrent) => recurrent.Stable;

    /// <summary>A configuration as a recurrent one, if it is stable and recurrent in the model.</summary>
    public static Either<Violation, Recurrent<TModel>> Of(Configuration configuration) =>
        Narrow<TModel>.ToRecurrent.Of(configuration);

    /// <summary>Each side in rising order, which keeps a configuration recurrent.</summary>
    public SortedRecurrent<TModel> Sorted() => new(Stable.Sorted());

    /// <summary>Orders by m + n, then by m, then by top and then by bottom.</summary>
    public int CompareTo(Recurrent<TModel> other) => Stable.CompareTo(other.Stable);
}
