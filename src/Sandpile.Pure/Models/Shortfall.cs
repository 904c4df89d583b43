namespace Sandpile.Pure;

/// <summary>The first row, from 1, at which a model's inequality fails, with its two sides.</summary>
internal readonly record struct Shortfall(int Row, long Needed, long Held)
{
    /// <summary>Inequality (3) of Theorem 2.2 compares running sums; that of Theorem 4.1 compares row by row.</summary>
    public static Shortfall? First<TModel>(ImmutableArray<int> needed, ImmutableArray<int> held)
        where TModel : IModel
    {
        (long sumNeeded, long sumHeld) = (0, 0);
        for (int j = 0; j < needed.Length; j++)
        {
            (sumNeeded, sumHeld) = TModel.CarriesSurplus ? (sumNeeded + needed[j], sumHeld + held[j]) : (needed[j], held[j]);
            if (sumHeld < sumNeeded)
                return new Shortfall(j + 1, sumNeeded, sumHeld);
        }
        return null;
    }

    /// <summary>The same inequalities, solved for the next row: the least that it may hold.</summary>
    public static RowSet.LowerBound Floor<TModel>(ImmutableArray<int> needed)
        where TModel : IModel
    {
        if (!TModel.CarriesSurplus)
            return (prefix, _) => needed[prefix.Length];
        long[] sums = new long[needed.Length];
        for (int j = 0; j < sums.Length; j++)
            sums[j] = needed[j] + (j > 0 ? sums[j - 1] : 0);
        return (prefix, sumHeld) => sums[prefix.Length] - sumHeld;
    }
}
