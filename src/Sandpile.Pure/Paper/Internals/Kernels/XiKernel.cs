using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>Ξ without a branch on the data.</summary>
/// <remarks>
/// In the table of four cases, the lower path goes east just for U and H^E, and the upper path goes north just
/// for U and H^N. Those two answers are the two bits of a <see cref="MotzkinStep"/>, so the table is a shift and an
/// or, in <see cref="MotzkinBits.Step"/>. Ξ keeps the size, so m is handed on and not counted again.
/// </remarks>
internal static class XiKernel
{
    public static MotzkinPath To(Polyomino p)
    {
        ReadOnlySpan<LatticeStep> upper = p.Upper.AsSpan()[1..^1];
        ReadOnlySpan<LatticeStep> lower = p.Lower.AsSpan()[1..^1];
        MotzkinStep[] steps = new MotzkinStep[upper.Length];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = MotzkinBits.Step(upOrEast: lower[i].EastBit(), upOrNorth: upper[i].NorthBit());
        return new(steps, p.M);
    }

    public static Polyomino From(MotzkinPath w)
    {
        ReadOnlySpan<MotzkinStep> steps = w.Steps.AsSpan();
        LatticeStep[] upper = PathBetween(North, steps.Length, East);
        LatticeStep[] lower = PathBetween(East, steps.Length, North);
        for (int i = 0; i < steps.Length; i++)
        {
            MotzkinStep step = steps[i];
            upper[i + 1] = LatticePath.NorthIf(step.UpOrNorth());
            lower[i + 1] = LatticePath.EastIf(step.UpOrEast());
        }
        return new(upper, lower, w.M);
    }

    private static LatticeStep[] PathBetween(LatticeStep first, int innerSteps, LatticeStep last)
    {
        LatticeStep[] path = new LatticeStep[innerSteps + 2];
        path[0] = first;
        path[^1] = last;
        return path;
    }
}
