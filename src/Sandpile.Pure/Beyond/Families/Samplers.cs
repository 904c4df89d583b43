namespace Sandpile.Pure;

/// <summary>Uniform configurations. Sorting a uniform configuration would not give a uniform sorted one.</summary>
internal static class Samplers
{
    public static Rand<StableConfiguration> Stable(int m, int n, bool sorted) =>
        from top in Row(m, n - 1, sorted)
        from bottom in Row(n, m, sorted)
        select new StableConfiguration(top, bottom);

    /// <summary>
    /// Abelian and unsorted: every class of the group holds m+1 stable configurations. Stochastic: by rejection,
    /// which keeps about 1 in 15 at m = n = 1000 and slowly fewer; at n = 1 it would keep only 1 in m+1,
    /// but there the models agree.
    /// </summary>
    public static Rand<StableConfiguration> Recurrent<TModel>(int m, int n, bool sorted)
        where TModel : IModel =>
        TModel.CarriesSurplus && n > 1 ? Stable(m, n, sorted).Retry(Stochastic.IsRecurrent)
        : sorted ? Motzkin(m, n).Select(DirectShapes.Configuration)
        : Stable(m, n, sorted).Select(c => Abelian.RecurrentEquivalent(c).Stable);

    /// <summary>A uniform row of numbers from 0 to max. A sorted one is a uniform word of stars and bars.</summary>
    public static Rand<ImmutableArray<int>> Row(int length, int max, bool sorted) => sorted
        ? Rand.Subset(length + max, length).Select(isStar => BarsBeforeEachStar(isStar, length))
        : Rand.Uniforms(length, max + 1);

    private static ImmutableArray<int> BarsBeforeEachStar(ImmutableArray<bool> isStar, int stars)
    {
        ImmutableArray<LatticeStep> path = ImmutableArray.CreateRange(isStar, StepFor);
        return LatticePath.Places(path, LatticeStep.East, 0, stars).Freeze();

        static LatticeStep StepFor(bool star) => star ? LatticeStep.East : LatticeStep.North;
    }

    // The cycle lemma: these m+n steps end at height -1, and exactly one of their rotations stays at 0 or
    // above until its last step, the one that starts just after the first minimum.
    private static Rand<MotzkinPath> Motzkin(int m, int n) =>
        from upperNorth in Rand.Subset(m + n, n - 1)
        from lowerNorth in Rand.Subset(m + n, n)
        let steps = upperNorth.Zip(lowerNorth, DirectShapes.Step).ToArray()
        let lowest = FirstMinimum(steps)
        select new MotzkinPath([.. steps.AsSpan(lowest + 1), .. steps.AsSpan(0, lowest)], m);

    private static int FirstMinimum(MotzkinStep[] steps)
    {
        int height = 0;
        (int Height, int Index) lowest = (0, 0);
        for (int i = 0; i < steps.Length; i++)
        {
            height += steps[i].Rise();
            if (height < lowest.Height)
                lowest = (height, i);
        }
        return lowest.Index;
    }
}
