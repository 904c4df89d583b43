// Compose the library's bijections, and then with one of your own.
#:project ../src/Sandpile.Pure

using LanguageExt;
using Sandpile.Pure;
using static Sandpile.Pure.Bijections;

Either<Violation, MotzkinPath> path =
    Configuration.Read("(2,2,2,4,4; 2,3,4,5,5)")
        .Bind(Abelian.SortedRecurrent)
        .Map(Abelian.Psi >> Diff >> Xi);                // UUDH^EDUH^NH^ED

Iso<MotzkinPath, SortedRecurrent<Abelian>> back = (Phi >> Xi).Inverse;

Console.WriteLine($"{path.OrThrow()} goes back to {back.To(path.OrThrow())} by {back}");

// A Dyck word is a row of plane trees, and a row of trees is the list of its nodes' depths.
Iso<DyckWord, int[]> depths = Iso.Create<DyckWord, int[]>("Depths", Depths, Word);

Iso<SortedRecurrent<Abelian>, int[]> trees = Direct >> Dyck >> depths;
Console.WriteLine($"{trees}: {string.Join(" ", trees.To(back.To(path.OrThrow())))}");
Console.WriteLine(Law.RoundTrip(trees).Over(Families.SortedRecurrent<Abelian>()).CheckUpTo(5, 5).OrThrow());

static int[] Depths(DyckWord word) =>
    [.. word.Letters.Index().Where(letter => letter.Item).Select((letter, ones) => (2 * ones) - letter.Index)];

static DyckWord Word(int[] row) =>
    DyckWord.Of([.. row.SelectMany((depth, i) => Descent(depth + 1 - row.ElementAtOrDefault(i + 1)))]).OrThrow();

static bool[] Descent(int zeros) => [true, .. new bool[zeros]];
