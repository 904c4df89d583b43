using Fractions;

namespace Sandpile.Pure;

/// <summary>Fits given values exactly by a·statistic + a plane, for one statistic after another.</summary>
/// <remarks>
/// Up to three rows, the anchors, fix a plane, as in Newton's interpolation. Take from the values the plane
/// through them, and from the statistic its own: what is left of the one must be a multiple of the other.
/// </remarks>
internal sealed class LinearFit
{
    private const int MostPairs = 64;

    private readonly long[] values;
    private readonly (int M, int N)[] sizes;
    private readonly List<(int Row, Plane Unit)> anchors = [];
    private readonly Plane plane;
    private readonly int? rowOffPlane;
    private readonly (int, int)[] pairsOfOneSize;

    /// <summary>The plane is a sum of multiples of the terms. One that the sizes cannot settle is left out.</summary>
    public LinearFit(long[] values, (int M, int N)[] sizes, params Plane[] terms)
    {
        this.values = values;
        this.sizes = sizes;
        foreach (Plane term in terms)
        {
            Plane rest = term - Through(row => term.At(sizes[row]));
            if (FirstRow(row => !rest.At(sizes[row]).IsZero) is int anchor)
                anchors.Add((anchor, rest.At(sizes[anchor]).Reciprocal() * rest));
        }
        plane = Through(row => values[row]);
        rowOffPlane = FirstRow(row => plane.At(sizes[row]) != values[row]);
        IEnumerable<IGrouping<(int, int), int>> bySize = Rows.GroupBy(row => sizes[row]);
        pairsOfOneSize = [.. bySize.SelectMany(rows => rows.Zip(rows.Skip(1))).Take(MostPairs)];
    }

    /// <summary>How many of the terms the sizes settle. Any values at all would fit on that many sizes.</summary>
    public int Rank => anchors.Count;

    /// <summary>The formula that needs no statistic, if there is one.</summary>
    public Formula? BySizeAlone => rowOffPlane is null ? new(0, plane) : null;

    // Tables tend to end with their largest objects, which are the first to expose a wrong statistic.
    private IEnumerable<int> Rows => Enumerable.Range(0, values.Length).Reverse();

    /// <summary>The formula in a statistic, which is given for each row, and is null where it is undefined.</summary>
    public Formula? To(Func<int, long?> statistic)
    {
        // Values that lie on a plane do not settle the multiple, so the statistic is then tried as it stands.
        if (rowOffPlane is not int pivot)
            return Rows.All(row => statistic(row) == values[row]) ? new(1, Plane.Zero) : null;
        if (!RisesAndFallsAlike(statistic))
            return null;
        Plane own = Through(row => statistic(row) ?? 0);
        Fraction rest = (statistic(pivot) ?? 0) - own.At(sizes[pivot]);
        if (rest.IsZero)
            return null;
        Fraction a = (values[pivot] - plane.At(sizes[pivot])) / rest;
        Formula formula = new(a, plane - (a * own));
        return Rows.All(row => statistic(row) is long s && formula.At(s, sizes[row]) == values[row]) ? formula : null;
    }

    // A quick test that spares nearly all the fractions: within a size, the two always agree or always disagree.
    private bool RisesAndFallsAlike(Func<int, long?> statistic)
    {
        int direction = 0;
        foreach ((int first, int second) in pairsOfOneSize)
        {
            int wanted = values[first].CompareTo(values[second]);
            int found = Nullable.Compare(statistic(first), statistic(second));
            direction = direction == 0 ? wanted * found : direction;
            if ((wanted == 0) != (found == 0) || found != direction * wanted)
                return false;
        }
        return true;
    }

    // Each unit is 1 at its own anchor, and 0 at those before it.
    private Plane Through(Func<int, Fraction> value) => anchors.Aggregate(
        Plane.Zero,
        (sum, anchor) => sum + ((value(anchor.Row) - sum.At(sizes[anchor.Row])) * anchor.Unit));

    private int? FirstRow(Func<int, bool> test) => Rows.Where(test).Cast<int?>().FirstOrDefault();
}
