using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A parking, or superstable, configuration: no set of vertices can topple at once without leaving one in debt.
/// <c>default</c> is <c>(;0)</c>.
/// </summary>
public readonly partial record struct ParkingConfiguration : IOrdered<ParkingConfiguration>
{
    internal ParkingConfiguration(StableConfiguration stable) => Stable = stable;

    /// <summary>This configuration without the promise of parking.</summary>
    public StableConfiguration Stable { get; }

    /// <summary>A configuration as a parking one, if it is one.</summary>
    public static Either<Violation, ParkingConfiguration> Of(Configuration configuration) =>
        StableConfiguration.Of(configuration).Bind(IfParking);

    /// <summary>Orders by m + n, then by m, then by top and then by bottom.</summary>
    public int CompareTo(ParkingConfiguration other) => Stable.CompareTo(other.Stable);

    /// <summary>How many of the fullest top and bottom vertices can topple at once, if any can.</summary>
    /// <remarks>
    /// A vertex loses a grain to each neighbour outside the set. So beside b bottom vertices, a top one needs n - b
    /// grains; and beside a top vertices, a bottom one needs m + 1 - a. It never hurts to take all the tops that can.
    /// </remarks>
    internal static (int Top, int Bottom)? SetThatCanTopple(StableConfiguration c)
    {
        int[] topsBelow = [0, .. c.K()];
        ImmutableArray<int> bottom = c.Sorted().Bottom;
        IEnumerable<(int, int)?> sets =
            from b in Enumerable.Range(1, c.N)
            let a = c.M - topsBelow[c.N - b]
            where bottom[^b] >= c.M + 1 - a
            select new (int, int)?((a, b));
        return sets.FirstOrDefault();
    }

    private static Either<Violation, ParkingConfiguration> IfParking(StableConfiguration c) =>
        SetThatCanTopple(c) is (int top, int bottom)
            ? Violation.Of(
                Condition.Parking,
                "configuration",
                $"not a parking configuration: the fullest {top} top and {bottom} bottom vertices can topple at once")
            : new ParkingConfiguration(c);
}
