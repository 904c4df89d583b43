namespace Sandpile.Pure;

/// <summary>The area of a polyomino in one pass, without its cells.</summary>
internal static class AreaKernel
{
    /// <summary>The distance between the paths after i steps is the number of cells on the i-th diagonal.</summary>
    public static long Area(Polyomino p)
    {
        ReadOnlySpan<LatticeStep> upper = p.Upper.AsSpan();
        ReadOnlySpan<LatticeStep> lower = p.Lower.AsSpan();
        long area = 0;
        int distance = 0;
        for (int i = 0; i < upper.Length; i++)
        {
            distance += lower[i].EastBit() - upper[i].EastBit();
            area += distance;
        }
        return area;
    }
}
