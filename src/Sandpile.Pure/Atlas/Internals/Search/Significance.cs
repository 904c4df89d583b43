namespace Sandpile.Pure;

/// <summary>How much some data say, in bits: one candidate fits them by chance about once in 2^bits tries.</summary>
/// <remarks>The estimates are rough, and err on the low side.</remarks>
internal readonly record struct Significance(double Bits)
{
    /// <summary>A match counts if chance would give one less than once in a hundred searches.</summary>
    private const double Odds = 100;
    private const int SizesThatAnyPlaneFits = 3;
    private const double BitsForEachFurtherSize = 2;
    private const double BitsForTheSignOfA = 1;
    private const int LargestSizeThatMatters = 100;

    /// <summary>The ways to shuffle the values within a size, and a little for each size that must line up.</summary>
    public static Significance OfValues(long[] values, (int M, int N)[] sizes)
    {
        int further = Math.Max(0, sizes.Distinct().Count() - SizesThatAnyPlaneFits);
        double bySize = ShufflesWithin(sizes.Zip(values)) + (BitsForEachFurtherSize * further);
        return new(Math.Min(bySize, Shuffles(values)) - BitsForTheSignOfA);
    }

    /// <summary>The ways to choose distinct images: among all the objects of each size if those are known.</summary>
    public static Significance OfImages<B>(IEnumerable<B> images) => new(images
        .CountBy(image => AtlasKinds.SizeOf(image) is var (m, n) ? m + n : 0)
        .Sum(size => Choices(size.Key == 0 ? size.Value : Catalan(size.Key), size.Value)));

    /// <summary>The ways to shuffle the classes within each size.</summary>
    public static Significance OfClasses(IEnumerable<(int Size, int Class)> objects) => new(ShufflesWithin(objects));

    /// <summary>The number of polyominoes of a size, roughly, or so many that more would not matter.</summary>
    public static double Catalan(int size)
    {
        IEnumerable<int> sizes = Enumerable.Range(1, Math.Min(size, LargestSizeThatMatters));
        return Math.Round(sizes.Aggregate(1.0, (count, k) => count * ((4 * k) - 2) / (k + 1)));
    }

    /// <summary>Whether enough values are left, after those that fix a plane, for their lying on it to count.</summary>
    public static bool SupportsPlane(int spareValues) =>
        new Significance(BitsForEachFurtherSize * spareValues).Supports(candidates: 1);

    public bool Supports(double candidates) => Bits >= Math.Log2(Odds * Math.Max(1, candidates));

    private static double ShufflesWithin<K, V>(IEnumerable<(K Size, V Value)> rows)
        where V : notnull => rows.GroupBy(row => row.Size, row => row.Value).Sum(Shuffles);

    private static double Shuffles<V>(IEnumerable<V> values)
        where V : notnull
    {
        int[] counts = [.. values.CountBy(value => value).Select(entry => entry.Value)];
        return Choices(counts.Sum(), counts.Sum()) - counts.Sum(count => Choices(count, count));
    }

    private static double Choices(double among, int chosen) =>
        Enumerable.Range(0, chosen).Sum(taken => Math.Log2(Math.Max(1, among - taken)));
}
