using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>β without the columns, and without a branch on the data.</summary>
/// <remarks>
/// From one peak to the next the word falls by one more than the bottom rises, and climbs by one more than the
/// top rises. So, after each path's first step, each 1 is a step of the upper path and each 0 one of the lower.
/// That step is east just where the word turns.
/// </remarks>
internal static class BetaKernel
{
    public static DyckWord To(Polyomino p)
    {
        ReadOnlySpan<LatticeStep> upper = p.Upper.AsSpan()[1..];
        ReadOnlySpan<LatticeStep> lower = p.Lower.AsSpan()[1..];
        bool[] letters = new bool[2 * upper.Length];
        int ones = 0;
        int up = 1;
        for (int at = 0; at < letters.Length - 1; at++)
        {
            letters[at] = up == 1;
            int climbsOn = upper[Math.Min(ones, upper.Length - 1)].NorthBit();
            int turnsUp = lower[at - ones].EastBit();
            ones += up;
            up = (up & climbsOn) | ((up ^ 1) & turnsUp);
        }
        return new(letters, DyckWord.OnesInEvenPlaces(letters));
    }

    // Both paths are written at every letter, and only the one that the letter belongs to moves on.
    public static Polyomino From(DyckWord word)
    {
        ReadOnlySpan<bool> letters = word.Letters.AsSpan();
        int last = letters.Length / 2;
        LatticeStep[] upper = new LatticeStep[last + 1];
        LatticeStep[] lower = new LatticeStep[last + 1];
        int ones = 0;
        for (int at = 0; at < letters.Length - 1; at++)
        {
            int nextUp = letters[at + 1] ? 1 : 0;
            upper[Math.Min(ones + 1, last)] = LatticePath.NorthIf(nextUp);
            lower[at - ones + 1] = LatticePath.EastIf(nextUp);
            ones += letters[at] ? 1 : 0;
        }
        lower[0] = East;
        lower[last] = North;
        return new(upper, lower, upper.AsSpan().Count(East) - 1);
    }
}
