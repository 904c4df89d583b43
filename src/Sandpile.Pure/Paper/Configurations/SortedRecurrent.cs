using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A recurrent configuration with each side in rising order. <c>default</c> is <c>(;0)</c>.</summary>
/// <example><code><![CDATA[
/// SortedRecurrent<Abelian> c = Abelian.SortedRecurrent(Configuration.Parse("(0,2,2;2,2,3)")).OrThrow();
/// Console.WriteLine(c.Level);   // 2
/// ]]></code></example>
public readonly partial record struct SortedRecurrent<TModel> : IOrdered<SortedRecurrent<TModel>>
    where TModel : IModel
{
    internal SortedRecurrent(StableConfiguration stable) => Stable = stable;

    internal SortedRecurrent(IEnumerable<int> top, IEnumerable<int> bottom) => Stable = new([.. top], [.. bottom]);

    /// <summary>For a kernel, which hands over its arrays.</summary>
    internal SortedRecurrent(int[] top, int[] bottom) => Stable = new(top.Freeze(), bottom.Freeze());

    /// <summary>This configuration without the promises of recurrence and order.</summary>
    public StableConfiguration Stable { get; }

    /// <summary>This configuration without the promise of order.</summary>
    public Recurrent<TModel> Recurrent => new(Stable);

    /// <inheritdoc cref="StableConfiguration.Top"/>
    public ImmutableArray<int> Top => Stable.Top;

    /// <inheritdoc cref="StableConfiguration.Bottom"/>
    public ImmutableArray<int> Bottom => Stable.Bottom;

    /// <inheritdoc cref="Configuration.M"/>
    public int M => Stable.M;

    /// <inheritdoc cref="Configuration.N"/>
    public int N => Stable.N;

    /// <inheritdoc cref="Recurrent{TModel}.Level"/>
    public long Level => Stable.Level;

    /// <summary>Forgets that the configuration is sorted.</summary>
    public static implicit operator Recurrent<TModel>(SortedRecurrent<TModel> sorted) => sorted.Recurrent;

    /// <summary>Forgets that the configuration is sorted and recurrent.</summary>
    public static implicit operator StableConfiguration(SortedRecurrent<TModel> sorted) => sorted.Stable;

    /// <summary>Forgets that the configuration is sorted, recurrent and stable.</summary>
    public static implicit operator Configuration(SortedRecurrent<TModel> sorted) => sorted.Stable;

    /// <summary>A configuration as a sorted recurrent one, if it is recurrent and already sorted.</summary>
    public static Either<Violation, SortedRecurrent<TModel>> Of(Configuration configuration) =>
        Narrow<TModel>.ToSorted.Of(configuration);

    /// <summary>Orders by m + n, then by m, then by top and then by bottom.</summary>
    public int CompareTo(SortedRecurrent<TModel> other) => Stable.CompareTo(other.Stable);
}
