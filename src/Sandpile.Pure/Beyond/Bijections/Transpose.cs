namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Reflects a polyomino in the diagonal, from size (m, n) to (n-1, m+1). It is its own inverse.</summary>
    public static Iso<Polyomino, Polyomino> Transpose => Definition.Transpose;
}

file static class Definition
{
    public static Iso<Polyomino, Polyomino> Transpose { get; } = Iso
        .Create<Polyomino, Polyomino>("Transpose", Reflect, Reflect)
        .TunedBy(SymmetryKernels.Transpose, SymmetryKernels.Transpose);

    // Each path becomes the other, with north and east exchanged.
    private static Polyomino Reflect(Polyomino p) => new(
        upper: p.Lower.Select(step => step.Other()),
        lower: p.Upper.Select(step => step.Other()));
}
