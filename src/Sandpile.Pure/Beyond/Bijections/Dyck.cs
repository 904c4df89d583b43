using static Sandpile.Pure.MotzkinStep;

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// The Dyck word of a Motzkin path: 1, then U = 11, D = 00, H^E = 10 and H^N = 01, then 0.
    /// <c>Xi &gt;&gt; Dyck</c> is the Delest-Viennot map, SageMath's <c>to_dyck_word()</c>.
    /// </summary>
    public static Iso<MotzkinPath, DyckWord> Dyck => Definition.Dyck;
}

file static class Definition
{
    public static Iso<MotzkinPath, DyckWord> Dyck { get; } = Iso
        .Create<MotzkinPath, DyckWord>("Dyck", Spell, ReadInPairs)
        .TunedBy(DyckKernel.To, DyckKernel.From);

    private static DyckWord Spell(MotzkinPath w) => new([true, .. w.Steps.SelectMany(Letters), false]);

    private static IEnumerable<bool> Letters(MotzkinStep step) => step switch
    {
        Up => [true, true],
        HorizontalEast => [true, false],
        HorizontalNorth => [false, true],
        _ => [false, false],
    };

    private static MotzkinPath ReadInPairs(DyckWord word) => new(word.Letters[1..^1].Chunk(2).Select(Step));

    private static MotzkinStep Step(bool[] letters) => letters switch
    {
        [true, true] => Up,
        [true, false] => HorizontalEast,
        [false, true] => HorizontalNorth,
        _ => Down,
    };
}
