namespace Sandpile.Pure;

/// <summary>Why a word is no Motzkin path or no Dyck word. Null means that it is one.</summary>
internal static class WordChecks
{
    public static Violation? Motzkin(MotzkinPath path)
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

    public static Violation? Dyck(DyckWord word)
    {
        ImmutableArray<bool> letters = word.Letters;
        if (letters.IsEmpty)
            return Empty($"the Dyck word is empty; the shortest that stands for a configuration is 10");
        int height = 0;
        for (int i = 1; i <= letters.Length; i++)
        {
            height += letters[i - 1] ? 1 : -1;
            if (height < 0)
                return AtLetter(i, $"the Dyck word has more zeros than ones by letter {i}");
        }
        if (height > 0)
            return AtLetter(letters.Length, $"the Dyck word has {height} more ones than zeros; it needs as many");
        return Limits.CheckSize(word.M, word.N);
    }

    private static Violation Empty(FormattableString why) => Violation.Of(Condition.NonEmpty, "letters", why);

    private static Violation AtStep(int i, FormattableString why) => Violation.Of(Condition.Path, $"step {i}", why);

    private static Violation AtLetter(int i, FormattableString why) => Violation.Of(Condition.Path, $"letter {i}", why);
}
