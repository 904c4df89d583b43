namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Reflects a polyomino in the diagonal, from size (m, n) to (n-1, m+1). It is its own inverse.</summary>
    public static Iso<Polyomino, Polyomino> Transpose { get; } = Iso.Create<Polyomino, Polyomino>("Transpose", Reflect, Reflect);

    private static Polyomino Reflect(Polyomino polyomino) => new(Reflect(polyomino.Lower), Reflect(polyomino.Upper), polyomino.N - 1);

    private static LatticeStep[] Reflect(ImmutableArray<LatticeStep> path)
    {
        LatticeStep[] steps = new LatticeStep[path.Length];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = path[i].Other();
        return steps;
    }
}
