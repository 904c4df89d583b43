namespace Sandpile.Pure;

/// <summary>Why a word is no Motzkin path. Null means that it is one.</summary>
internal static class MotzkinChecks
{
    public static Violation? Steps(MotzkinPath path)
    {
        ImmutableArray<MotzkinStep> steps = path.Steps;
        int height = 0;
        for (int i = 1; i <= steps.Length; i++)
        {
            if (steps[i - 1] > MotzkinStep.Up)
                return Violation.Of(Condition.InRange, $"step {i}", $"step {i} is none of U, D, H^N and H^E");
            height += steps[i - 1].Rise();
            if (height < 0)
                return AtStep(i, $"the path goes below the axis at step {i}");
        }
        if (height > 0)
            return AtStep(steps.Length, $"the path ends at height {height}; it must end on the axis");
        return Limits.CheckSize(path.M, path.N);
    }

    private static Violation AtStep(int i, FormattableString why) => Violation.Of(Condition.Path, $"step {i}", why);
}
