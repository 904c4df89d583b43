namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Turns a polyomino by 180 degrees: each path becomes the other, backwards. It is its own inverse.</summary>
    public static Iso<Polyomino, Polyomino> HalfTurn { get; } = Iso.Create<Polyomino, Polyomino>("HalfTurn", Turn, Turn);

    private static Polyomino Turn(Polyomino polyomino) => new(Backwards(polyomino.Lower), Backwards(polyomino.Upper), polyomino.M);

    private static LatticeStep[] Backwards(ImmutableArray<LatticeStep> path)
    {
        LatticeStep[] steps = [.. path];
        Array.Reverse(steps);
        return steps;
    }
}
