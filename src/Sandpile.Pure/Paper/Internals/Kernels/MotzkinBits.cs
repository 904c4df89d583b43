namespace Sandpile.Pure;

/// <summary>A <see cref="MotzkinStep"/> as its two bits, which lets a kernel run without a branch.</summary>
internal static class MotzkinBits
{
    public static MotzkinStep Step(int upOrEast, int upOrNorth) => (MotzkinStep)((upOrEast << 1) | upOrNorth);

    /// <summary>1 for U and H^E, of which a path has m; otherwise 0.</summary>
    public static int UpOrEast(this MotzkinStep step) => (int)step >> 1;

    /// <summary>1 for U and H^N, of which a path has n-1; otherwise 0.</summary>
    public static int UpOrNorth(this MotzkinStep step) => (int)step & 1;

    /// <summary>1 for U, -1 for D, and 0 for the others.</summary>
    public static int Rise(this MotzkinStep step) => step.UpOrEast() + step.UpOrNorth() - 1;

    /// <summary>The m of a path with these steps.</summary>
    public static int UpsAndEasts(ReadOnlySpan<MotzkinStep> steps)
    {
        int count = 0;
        foreach (MotzkinStep step in steps)
            count += step.UpOrEast();
        return count;
    }
}
