namespace Sandpile.Pure;

public static partial class Families
{
    /// <summary>The parking configurations, by top and then by bottom.</summary>
    public static Family<ParkingConfiguration> ParkingConfigurations => Definition.Family;
}

file static class Definition
{
    public static Family<ParkingConfiguration> Family { get; } = new(
        "parking configurations",
        Families.Recurrent<Abelian>().Counterpart(DirectShapes.Parking, Contains, Blocks));

    private static bool Contains(int m, int n, ParkingConfiguration c) =>
        Membership.IsStable(m, n, c.Stable, sorted: false) && IsParking(c.Stable);

    private static bool IsParking(StableConfiguration c) => ParkingConfiguration.SetThatCanTopple(c) is null;

    private static IEnumerable<IEnumerable<ParkingConfiguration>> Blocks(int m, int n) =>
        from top in new RowSet(m, n - 1, Sorted: false)
        select Bottoms(top, n).Select(bottom => new ParkingConfiguration(new(top, [.. bottom])));

    // Fewer grains never spoil parking. So a height will do if it does with all later vertices empty.
    private static IEnumerable<int[]> Bottoms(ImmutableArray<int> top, int n)
    {
        return Words.All(n, start: top, Least, after: (same, _) => same);

        int Least(ImmutableArray<int> top, ReadOnlySpan<int> prefix, int height)
        {
            if (height > top.Length)
                return Words.None;
            IEnumerable<int> empty = Enumerable.Repeat(0, n - prefix.Length - 1);
            return height == 0 || IsParking(new(top, [.. prefix, height, .. empty])) ? height : Words.None;
        }
    }
}
