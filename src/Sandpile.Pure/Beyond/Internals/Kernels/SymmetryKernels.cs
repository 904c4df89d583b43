namespace Sandpile.Pure;

/// <summary>The half turn and the transpose, with one new array for each path and no count of the steps.</summary>
internal static class SymmetryKernels
{
    public static Polyomino HalfTurn(Polyomino p) => new(Backwards(p.Lower), Backwards(p.Upper), p.M);

    public static Polyomino Transpose(Polyomino p) => new(Reflected(p.Lower), Reflected(p.Upper), p.N - 1);

    private static LatticeStep[] Backwards(ImmutableArray<LatticeStep> path)
    {
        LatticeStep[] steps = [.. path];
        Array.Reverse(steps);
        return steps;
    }

    private static LatticeStep[] Reflected(ImmutableArray<LatticeStep> path)
    {
        LatticeStep[] steps = new LatticeStep[path.Length];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = LatticePath.EastIf(path[i].NorthBit());
        return steps;
    }
}
