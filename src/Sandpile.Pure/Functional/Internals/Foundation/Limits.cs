namespace Sandpile.Pure;

/// <summary>The hard limits, which keep every sum inside 64 bits. No budget lifts them.</summary>
internal static class Limits
{
    /// <summary>The largest m + n, and so the bound on either side. Every bijection keeps m + n.</summary>
    public const int Side = 200_000_000;

    /// <summary>A configuration holds fewer grains than this.</summary>
    public const long Grains = 1L << 62;

    public static Violation? CheckSize(int m, int n) =>
        CheckRange("m", m, 0, Side) ?? CheckRange("n", n, 1, Side) ?? CheckRange("m + n", m + n, 1, Side);

    public static Violation? CheckRange(string name, long value, long least, long most) =>
        value < least ? Violation.Of(Condition.InRange, name, $"{name} is {value}; it must be at least {least}")
        : value > most ? Violation.Of(Condition.InRange, name, $"{name} is {value}; it must be at most {most}")
        : null;
}
