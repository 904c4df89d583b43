using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// Ξ, of Delest and Viennot (Theorem 4.11, Figure 9). Leave out the first and last step of each path, and
    /// read the rest in pairs, upper then lower: NE is U, NN is H^N, EE is H^E and EN is D.
    /// </summary>
    public static Iso<Polyomino, MotzkinPath> Xi { get; } = Iso.Create(
        "Ξ",
        (Polyomino polyomino) =>
        {
            (ImmutableArray<LatticeStep> upper, ImmutableArray<LatticeStep> lower) = (polyomino.Upper, polyomino.Lower);
            MotzkinStep[] steps = new MotzkinStep[upper.Length - 2];
            for (int i = 0; i < steps.Length; i++)
                steps[i] = MotzkinBits.Step(upOrEast: (int)lower[i + 1], upOrNorth: (int)upper[i + 1].Other());
            return new MotzkinPath(steps, polyomino.M);
        },
        path =>
        {
            ImmutableArray<MotzkinStep> steps = path.Steps;
            (LatticeStep[] upper, LatticeStep[] lower) = (new LatticeStep[steps.Length + 2], new LatticeStep[steps.Length + 2]);
            (upper[0], lower[0], upper[^1], lower[^1]) = (North, East, East, North);
            for (int i = 0; i < steps.Length; i++)
                (upper[i + 1], lower[i + 1]) = (((LatticeStep)steps[i].UpOrNorth()).Other(), (LatticeStep)steps[i].UpOrEast());
            return new Polyomino(upper, lower, path.M);
        });
}
