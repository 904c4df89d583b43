namespace Sandpile.Pure;

/// <summary>Recurrence as Theorems 2.2 and 4.1 state it: compare the sorted bottom with the vector k.</summary>
internal static class Recurrence
{
    public static Tuned<StableConfiguration, ImmutableArray<int>> K { get; } =
        Defined.As<StableConfiguration, ImmutableArray<int>>(VectorK).TunedBy(HeightKernels.K);

    public static Tuned<StableConfiguration, bool> AbelianTest { get; } =
        Defined.As<StableConfiguration, bool>(EachHeightIsEnough).TunedBy(BurningKernel.IsAbelianRecurrent);

    public static Tuned<StableConfiguration, bool> StochasticTest { get; } =
        Defined.As<StableConfiguration, bool>(EachSumIsEnough).TunedBy(BurningKernel.IsStochasticallyRecurrent);

    /// <summary>The model's test.</summary>
    public static bool Holds<TModel>(StableConfiguration c)
        where TModel : IModel => (TModel.CarriesSurplus ? StochasticTest : AbelianTest).Of(c);

    /// <summary>The first j at which the model's test fails, if there is one.</summary>
    public static Shortfall? FirstShortfall<TModel>(StableConfiguration c)
        where TModel : IModel => Shortfall.First<TModel>(needed: c.K(), held: c.Sorted().Bottom);

    // For j from 1 to n, k_j is the number of top vertices that hold fewer than j grains.
    private static ImmutableArray<int> VectorK(StableConfiguration c) =>
        [.. from j in Enumerable.Range(1, c.N) select c.Top.Count(height => height < j)];

    // Theorem 4.1: for every j, the j-th lowest bottom height is at least k_j.
    private static bool EachHeightIsEnough(StableConfiguration c) =>
        c.Bottom.Order().Zip(c.K(), (height, k) => height >= k).All(holds => holds);

    // Theorem 2.2: for every j, the j lowest bottom heights sum to at least k_1 + … + k_j.
    private static bool EachSumIsEnough(StableConfiguration c) =>
        Sums(c.Bottom.Order()).Zip(Sums(c.K()), (heights, ks) => heights >= ks).All(holds => holds);

    private static IEnumerable<long> Sums(IEnumerable<int> row) => row.Running(0L, (sum, entry) => sum + entry);
}

public sealed partial class Abelian
{
    /// <summary>Theorem 4.1, in O(m+n) and with no allocation.</summary>
    public static bool IsRecurrent(StableConfiguration configuration) => Recurrence.AbelianTest.Of(configuration);
}

public sealed partial class Stochastic
{
    /// <summary>Theorem 2.2 and Algorithm 2, in O(m+n) and with no allocation.</summary>
    public static bool IsRecurrent(StableConfiguration configuration) => Recurrence.StochasticTest.Of(configuration);
}
