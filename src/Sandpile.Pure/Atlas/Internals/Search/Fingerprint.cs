namespace Sandpile.Pure;

/// <summary>Stands for a row in 128 bits, so that a search need not keep its rows.</summary>
/// <remarks>
/// Each place of the row has a class, and the order within a class does not matter. The fingerprint is
/// a sum of products of scrambled numbers: one for the object, and one for its class.
/// </remarks>
internal readonly record struct Fingerprint(Numbering Numbering, UInt128 Sum)
{
    public static ulong[] Weights(IEnumerable<int> classes) =>
        [.. classes.Select(label => RandomSource.Mix(~(ulong)label))];

    public static Fingerprint Of(Row row, ulong[] weights)
    {
        UInt128 sum = 0;
        for (int i = 0; i < weights.Length; i++)
            sum += Math.BigMul(weights[i], RandomSource.Mix((ulong)row.Numbers[i] + 1));
        return new(row.Numbering, sum);
    }
}
