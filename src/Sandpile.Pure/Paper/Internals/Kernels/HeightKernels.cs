namespace Sandpile.Pure;

/// <summary>The vector k and the shapes' heights and distances, each in one array and linear time.</summary>
internal static class HeightKernels
{
    /// <summary>Algorithm 1: tally the top heights, and take running sums.</summary>
    public static ImmutableArray<int> K(StableConfiguration c) => Counting.AtMost(c.Top.AsSpan(), c.N).Freeze();

    /// <summary>The border passes under column x, from 0, once it has climbed the rows of at most x cells.</summary>
    public static ImmutableArray<int> BorderHeights(FerrersDiagram diagram) =>
        Counting.AtMost(diagram.Rows.AsSpan(), diagram.Columns).Freeze();

    public static ImmutableArray<int> MotzkinHeights(MotzkinPath w)
    {
        ReadOnlySpan<MotzkinStep> steps = w.Steps.AsSpan();
        int[] heights = new int[steps.Length + 1];
        for (int i = 0; i < steps.Length; i++)
            heights[i + 1] = heights[i] + steps[i].Rise();
        return heights.Freeze();
    }

    /// <summary>A step east moves a path one place along the diagonals, and a step north does not.</summary>
    public static ImmutableArray<int> DiagonalDistances(Polyomino p)
    {
        ReadOnlySpan<LatticeStep> upper = p.Upper.AsSpan();
        ReadOnlySpan<LatticeStep> lower = p.Lower.AsSpan();
        int[] distances = new int[upper.Length - 1];
        int distance = 0;
        for (int i = 0; i < distances.Length; i++)
        {
            distance += lower[i].EastBit() - upper[i].EastBit();
            distances[i] = distance;
        }
        return distances.Freeze();
    }
}
