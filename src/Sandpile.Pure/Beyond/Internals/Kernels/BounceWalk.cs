namespace Sandpile.Pure;

/// <summary>Follows the <see cref="BouncePath"/> from (1,0), a run at a time, and allocates nothing.</summary>
/// <remarks>
/// A run ends on a boundary, and every path takes x + y steps to reach (x, y). So it is enough to read on
/// along that boundary until it has caught up.
/// </remarks>
internal ref struct BounceWalk(Polyomino p)
{
    private readonly ReadOnlySpan<LatticeStep> upper = p.Upper.AsSpan();
    private readonly ReadOnlySpan<LatticeStep> lower = p.Lower.AsSpan();
    private int upperRead;
    private int upperEasts;
    private int lowerRead;
    private int lowerNorths;
    private int x = 1;
    private int y;

    public readonly int StepsTaken => x + y;

    public readonly int StepsLeft => upper.Length - StepsTaken;

    public void RunNorth()
    {
        for (; upperEasts < x; upperRead++)
            upperEasts += upper[upperRead].EastBit();
        y = upperRead - x;
    }

    public void RunEast()
    {
        for (; lowerNorths < y; lowerRead++)
            lowerNorths += lower[lowerRead].NorthBit();
        x = lowerRead - y;
    }
}
