using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A configuration in which every vertex holds fewer grains than its degree. <c>default</c> is <c>(;0)</c>.
/// </summary>
public readonly partial record struct StableConfiguration : IOrdered<StableConfiguration>
{
    private static readonly ImmutableArray<int> Zero = [0];
    private readonly ImmutableArray<int> top;
    private readonly ImmutableArray<int> bottom;

    internal StableConfiguration(ImmutableArray<int> top, ImmutableArray<int> bottom)
    {
        this.top = top;
        this.bottom = bottom;
    }

    /// <summary>The heights of the top vertices, each below n.</summary>
    public ImmutableArray<int> Top
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => top.Or([]);
    }

    /// <summary>The heights of the bottom vertices, each at most m.</summary>
    public ImmutableArray<int> Bottom
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => bottom.Or(Zero);
    }

    /// <inheritdoc cref="Configuration.M"/>
    public int M => Top.Length;

    /// <inheritdoc cref="Configuration.N"/>
    public int N => Bottom.Length;

    /// <inheritdoc cref="Configuration.Level"/>
    public long Level => Top.Total() + Bottom.Total() - ((long)M * N);

    /// <inheritdoc cref="Configuration.IsSorted"/>
    public bool IsSorted => Counting.FirstDescent(Top.AsSpan()) < 0 && Counting.FirstDescent(Bottom.AsSpan()) < 0;

    /// <summary>Forgets that the configuration is stable.</summary>
    public static implicit operator Configuration(StableConfiguration stable) => stable.ToConfiguration();

    /// <summary>A configuration as a stable one, if it is stable.</summary>
    public static Either<Violation, StableConfiguration> Of(Configuration configuration) =>
        configuration.IsStable ? Trusted(configuration) : WhyNot.Stable(configuration);

    /// <summary>The configuration with no grains.</summary>
    public static Either<Violation, StableConfiguration> Empty(int m, int n) =>
        Limits.CheckSize(m, n).OrElse(() => new StableConfiguration(new int[m].Freeze(), new int[n].Freeze()));

    /// <summary>The vector k: k_j, for j from 1, counts the top vertices that hold fewer than j grains.</summary>
    public ImmutableArray<int> K() => Recurrence.K.Of(this);

    /// <summary>Each side in rising order, in O(m+n).</summary>
    public StableConfiguration Sorted() => new(
        top: Counting.Sort(Top.AsSpan(), max: N - 1).Freeze(),
        bottom: Counting.Sort(Bottom.AsSpan(), max: M).Freeze());

    /// <summary>Forgets that the configuration is stable.</summary>
    public Configuration ToConfiguration() => new(Top.As<int, long>(), Bottom.As<int, long>());

    /// <summary>Orders by m + n, then by m, then by top and then by bottom.</summary>
    public int CompareTo(StableConfiguration other) => Ordering
        .BySize((M, N), (other.M, other.N))
        .Then(Top, other.Top)
        .Then(Bottom, other.Bottom);

    /// <inheritdoc/>
    public bool Equals(StableConfiguration other) => Top.SameAs(other.Top) && Bottom.SameAs(other.Bottom);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Top, Bottom);

    /// <summary>The one with the most grains, which is always recurrent. The size must be valid.</summary>
    internal static StableConfiguration Fullest(int m, int n) =>
        new([.. Enumerable.Repeat(n - 1, m)], [.. Enumerable.Repeat(m, n)]);

    /// <summary>The same heights, which the caller knows to be stable.</summary>
    internal static StableConfiguration Trusted(Configuration stable) =>
        new(stable.Top.As<long, int>(), stable.Bottom.As<long, int>());
}
