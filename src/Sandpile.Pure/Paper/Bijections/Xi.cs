using static Sandpile.Pure.LatticeStep;
using static Sandpile.Pure.MotzkinStep;

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// Ξ, of Delest and Viennot (Theorem 4.11, Figure 9). Leave out the first and last step of each path, and
    /// read the rest in pairs, upper then lower: NE is U, NN is H^N, EE is H^E and EN is D.
    /// </summary>
    public static Iso<Polyomino, MotzkinPath> Xi => Definition.Xi;
}

file static class Definition
{
    public static Iso<Polyomino, MotzkinPath> Xi { get; } = Iso
        .Create<Polyomino, MotzkinPath>("Ξ", ReadInPairs, Unpair)
        .TunedBy(XiKernel.To, XiKernel.From); // callers get these, and a law ties them to the functions below

    private static MotzkinPath ReadInPairs(Polyomino p) => new(p.Upper[1..^1].Zip(p.Lower[1..^1], Step));

    private static MotzkinStep Step(LatticeStep upper, LatticeStep lower) => (upper, lower) switch
    {
        (North, East) => Up,
        (North, North) => HorizontalNorth,
        (East, East) => HorizontalEast,
        _ => Down, // (East, North)
    };

    private static Polyomino Unpair(MotzkinPath w) => new(
        upper: [North, .. w.Steps.Select(step => Pair(step).Upper), East],
        lower: [East, .. w.Steps.Select(step => Pair(step).Lower), North]);

    private static (LatticeStep Upper, LatticeStep Lower) Pair(MotzkinStep step) => step switch
    {
        Up => (North, East),
        HorizontalNorth => (North, North),
        HorizontalEast => (East, East),
        _ => (East, North), // Down
    };
}
