namespace Sandpile.Pure;

/// <summary>The first row, from 1, at which a model's inequality fails, with its two sides.</summary>
internal readonly record struct Shortfall(int Row, long Needed, long Held)
{
    /// <summary>Inequality (3) of Theorem 2.2 compares running sums; that of Theorem 4.1 compares row by row.</summary>
    public static Shortfall? First<TModel>(ImmutableArray<int> needed, ImmutableArray<int> held)
        where TModel : IModel
    {
        bool carries = TModel.CarriesSurplus;
        long need = 0;
        long have = 0;
        for (int j = 0; j < needed.Length; j++)
        {
            need = needed[j] + (carries ? need : 0);
            have = held[j] + (carries ? have : 0);
            if (have < need)
                return new Shortfall(j + 1, need, have);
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
