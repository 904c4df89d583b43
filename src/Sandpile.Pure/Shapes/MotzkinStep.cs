namespace Sandpile.Pure;

/// <summary>A step of a labelled Motzkin path. Its two bits are its two letters in a Dyck word.</summary>
public enum MotzkinStep : byte
{
    /// <summary>D, by (1,-1).</summary>
    Down = 0b00,

    /// <summary>H^N, by (1,0).</summary>
    HorizontalNorth = 0b01,

    /// <summary>H^E, by (1,0).</summary>
    HorizontalEast = 0b10,

    /// <summary>U, by (1,1).</summary>
    Up = 0b11,
}

/// <summary>A step as its two bits, which lets the bijections run without a branch.</summary>
internal static class MotzkinBits
{
    public static MotzkinStep Step(int upOrEast, int upOrNorth) => (MotzkinStep)((upOrEast << 1) | upOrNorth);

    /// <summary>1 for U and H^E, of which a path has m; otherwise 0.</summary>
    public static int UpOrEast(this MotzkinStep step) => (int)step >> 1;

    /// <summary>1 for U and H^N, of which a path has n-1; otherwise 0.</summary>
    public static int UpOrNorth(this MotzkinStep step) => (int)step & 1;

    public static int Rise(this MotzkinStep step) => step.UpOrEast() + step.UpOrNorth() - 1;
}
