namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Algorithm 4, with Algorithm 3 as its inverse: Ξ ∘ Φ without the polyomino (Theorems 4.14 and 4.16).</summary>
    public static Iso<SortedRecurrent<Abelian>, MotzkinPath> Direct { get; } =
        Iso.Create<SortedRecurrent<Abelian>, MotzkinPath>("Direct", Algorithm4, Algorithm3);

    // The paper lowers a whole stack at each step, which is quadratic. Here a stack is lowered by raising
    // its offset. In all four of the paper's cases, a stack whose head is 0 is popped and any other is
    // lowered, and the step records which were lowered. The paper's final D is never made.
    private static MotzkinPath Algorithm4(SortedRecurrent<Abelian> c)
    {
        (ImmutableArray<int> top, ImmutableArray<int> bottom) = (c.Top, c.Bottom);
        MotzkinStep[] steps = new MotzkinStep[c.M + c.N - 1];
        (int sinkHeight, int topOffset, int bottomOffset) = (c.N - 1, 0, 0);
        for (int at = 0; at < steps.Length; at++)
        {
            // Every step so far has either lowered a stack or popped it.
            int topHead = at - topOffset < top.Length ? top[at - topOffset] : sinkHeight;
            int lowerTop = topHead > topOffset ? 1 : 0;
            int lowerBottom = bottom[at - bottomOffset] > bottomOffset ? 1 : 0;
            steps[at] = MotzkinBits.Step(upOrEast: lowerBottom, upOrNorth: lowerTop);
            (topOffset, bottomOffset) = (topOffset + lowerTop, bottomOffset + lowerBottom);
        }
        return new(steps, c.M);
    }

    // Each step either raises a side's value or appends it. Writing the value at every step, and moving
    // on only after an append, gives the same lists without a branch.
    private static SortedRecurrent<Abelian> Algorithm3(MotzkinPath path)
    {
        (int[] top, int[] bottom) = (new int[path.M], new int[path.N]);
        (int at, int topValue, int bottomValue) = (0, 0, 0);
        foreach (MotzkinStep step in path.Steps)
        {
            if (at - topValue < top.Length)
                top[at - topValue] = topValue;
            bottom[at - bottomValue] = bottomValue;
            (at, topValue, bottomValue) = (at + 1, topValue + step.UpOrNorth(), bottomValue + step.UpOrEast());
        }
        bottom[^1] = path.M;
        return new(top, bottom);
    }
}
