namespace Sandpile.Pure;

/// <summary>A step of a labelled Motzkin path. Its two bits are its two letters in a Dyck word.</summary>
public enum MotzkinStep : byte
{
    /// <summary>A step down, D, by (1,-1).</summary>
    Down = 0b00,

    /// <summary>A level step, H^N, by (1,0).</summary>
    HorizontalNorth = 0b01,

    /// <summary>A level step, H^E, by (1,0).</summary>
    HorizontalEast = 0b10,

    /// <summary>A step up, U, by (1,1).</summary>
    Up = 0b11,
}
