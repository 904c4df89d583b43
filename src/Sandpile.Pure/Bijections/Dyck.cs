namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// The Dyck word of a Motzkin path: 1, then U = 11, D = 00, H^E = 10 and H^N = 01, then 0.
    /// <c>Xi &gt;&gt; Dyck</c> is the Delest-Viennot map, SageMath's <c>to_dyck_word()</c>.
    /// </summary>
    public static Iso<MotzkinPath, DyckWord> Dyck { get; } = Iso.Create(
        "Dyck",
        (MotzkinPath path) =>
        {
            ImmutableArray<MotzkinStep> steps = path.Steps;
            bool[] letters = new bool[(2 * steps.Length) + 2];
            letters[0] = true;
            for (int i = 0; i < steps.Length; i++)
                (letters[(2 * i) + 1], letters[(2 * i) + 2]) = (steps[i].UpOrEast() == 1, steps[i].UpOrNorth() == 1);
            return new DyckWord(letters, path.M);
        },
        word =>
        {
            ImmutableArray<bool> letters = word.Letters;
            MotzkinStep[] steps = new MotzkinStep[(letters.Length / 2) - 1];
            for (int i = 0; i < steps.Length; i++)
                steps[i] = MotzkinBits.Step(letters[(2 * i) + 1] ? 1 : 0, letters[(2 * i) + 2] ? 1 : 0);
            return new MotzkinPath(steps, word.M);
        });
}
