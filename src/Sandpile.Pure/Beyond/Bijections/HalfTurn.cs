namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Turns a polyomino by 180 degrees. It is its own inverse.</summary>
    public static Iso<Polyomino, Polyomino> HalfTurn => Definition.HalfTurn;
}

file static class Definition
{
    public static Iso<Polyomino, Polyomino> HalfTurn { get; } = Iso
        .Create<Polyomino, Polyomino>("HalfTurn", Turn, Turn)
        .TunedBy(SymmetryKernels.HalfTurn, SymmetryKernels.HalfTurn);

    // Each path becomes the other, backwards.
    private static Polyomino Turn(Polyomino p) => new(upper: p.Lower.Reverse(), lower: p.Upper.Reverse());
}
