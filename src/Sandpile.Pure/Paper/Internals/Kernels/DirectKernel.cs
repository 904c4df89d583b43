namespace Sandpile.Pure;

/// <summary>Algorithms 4 and 3 in O(m+n), and without a branch on the data.</summary>
internal static class DirectKernel
{
    // In all four of the paper's cases, a stack whose head is 0 is popped and any other is lowered, and the step
    // records which were lowered. So it is enough to count how often each was: at every other step it was popped.
    // The final D is never made.
    public static MotzkinPath To(SortedRecurrent<Abelian> c)
    {
        ReadOnlySpan<int> top = c.Top.AsSpan();
        ReadOnlySpan<int> bottom = c.Bottom.AsSpan();
        MotzkinStep[] steps = new MotzkinStep[c.M + c.N - 1];
        int sinkHeight = c.N - 1;
        int topLowered = 0;
        int bottomLowered = 0;
        for (int at = 0; at < steps.Length; at++)
        {
            int topHead = at - topLowered < top.Length ? top[at - topLowered] : sinkHeight;
            int lowersTop = topHead > topLowered ? 1 : 0;
            int lowersBottom = bottom[at - bottomLowered] > bottomLowered ? 1 : 0;
            steps[at] = MotzkinBits.Step(upOrEast: lowersBottom, upOrNorth: lowersTop);
            topLowered += lowersTop;
            bottomLowered += lowersBottom;
        }
        return new(steps, c.M);
    }

    // Each step either raises a side's value or appends it. Writing the value at every step, and moving
    // on only after an append, gives the same lists.
    public static SortedRecurrent<Abelian> From(MotzkinPath w)
    {
        ReadOnlySpan<MotzkinStep> steps = w.Steps.AsSpan();
        int[] top = new int[w.M];
        int[] bottom = new int[w.N];
        int topValue = 0;
        int bottomValue = 0;
        for (int at = 0; at < steps.Length; at++)
        {
            MotzkinStep step = steps[at];
            if (at - topValue < top.Length)
                top[at - topValue] = topValue;
            bottom[at - bottomValue] = bottomValue;
            topValue += step.UpOrNorth();
            bottomValue += step.UpOrEast();
        }
        bottom[^1] = w.M;
        return new(top, bottom);
    }
}
