namespace Sandpile.Pure;

/// <summary>Dyck without a branch on the data: the two letters of a <see cref="MotzkinStep"/> are its bits.</summary>
internal static class DyckKernel
{
    public static DyckWord To(MotzkinPath w)
    {
        ReadOnlySpan<MotzkinStep> steps = w.Steps.AsSpan();
        bool[] letters = new bool[(2 * steps.Length) + 2];
        letters[0] = true;
        for (int i = 0; i < steps.Length; i++)
        {
            MotzkinStep step = steps[i];
            letters[(2 * i) + 1] = step.UpOrEast() == 1;
            letters[(2 * i) + 2] = step.UpOrNorth() == 1;
        }
        return new(letters, w.M);
    }

    public static MotzkinPath From(DyckWord word)
    {
        ReadOnlySpan<bool> letters = word.Letters.AsSpan();
        MotzkinStep[] steps = new MotzkinStep[(letters.Length / 2) - 1];
        for (int i = 0; i < steps.Length; i++)
        {
            int upOrEast = letters[(2 * i) + 1] ? 1 : 0;
            int upOrNorth = letters[(2 * i) + 2] ? 1 : 0;
            steps[i] = MotzkinBits.Step(upOrEast, upOrNorth);
        }
        return new(steps, word.M);
    }
}
