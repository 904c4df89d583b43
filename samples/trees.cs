// The program of docs/own-type.md: binary trees, from a record to a checked bijection with a statistic.
#:project ../src/Sandpile.Facade
#:project ../src/Sandpile.Testing

using Sandpile.Facade;
using Sandpile.Pure;
using Sandpile.Testing;

// 1. List the trees of each size.
Family<Tree> trees = Family.Create("binary trees", (int size) => Trees(size));
Console.WriteLine($"There are {trees.Count(size: 5).OrThrow()} {trees} of size 5.");

static IEnumerable<Tree> Trees(int size) =>
    from onLeft in Enumerable.Range(0, size)
    from left in Trees(onLeft).DefaultIfEmpty()
    from right in Trees(size - 1 - onLeft).DefaultIfEmpty()
    select new Tree(left, right);

// 2. Write both directions. A tree is spelt 1, its left branch, 0, its right branch.
Iso<Tree, DyckWord> spell = Iso.Create<Tree, DyckWord>(
    "spell",
    tree => DyckWord.Of(Letters(tree)).OrThrow(),
    word => Read(new Queue<bool>(word.Letters))!);

static bool[] Letters(Tree? tree) => tree is null ? [] : [true, .. Letters(tree.Left), false, .. Letters(tree.Right)];

static Tree? Read(Queue<bool> letters) =>
    letters.TryDequeue(out bool up) && up ? new Tree(Read(letters), Read(letters)) : null;

// 3. Check that it is a bijection, and see what a mistake looks like.
Console.WriteLine(Sandpiles.Verify(Law.Bijective("spell", spell, trees, Families.DyckWords), size: 9));

Iso<Tree, Tree> swap = Iso.Involution("swap", (Tree tree) => new Tree(tree.Right, tree.Left));
Iso<Tree, DyckWord> careless = Iso.Create<Tree, DyckWord>("careless", (swap >> spell).To, spell.From);
Console.WriteLine(Sandpiles.Verify(Law.Bijective("careless", careless, trees, Families.DyckWords), size: 9));

// 4. Compose it with one of the library's, and carry a statistic across.
Iso<Tree, Polyomino> shape = spell >> Bijections.Beta.Inverse;
Statistic<Tree> open = Statistic.Create("nodes with no left branch", (Tree tree) => OpenOnTheLeft(tree));
Law<Tree> width = Law.Preserves("open nodes become columns", shape, open, p => p.M + 1);
Console.WriteLine(Sandpiles.Verify(width.Over(trees), size: 9));

static int OpenOnTheLeft(Tree? tree) =>
    tree is null ? 0 : (tree.Left is null ? 1 : OpenOnTheLeft(tree.Left)) + OpenOnTheLeft(tree.Right);

// 5. Try trees that are too large to list.
Family<Tree> sampled = trees.SampledBy(size => Families.DyckWords.BySize().Sample(0, size).Select(spell.From));
width.Over(sampled).ShouldHoldAtRandom(maxSide: 100, seed: 1);

sealed record Tree(Tree? Left, Tree? Right)
{
    public override string ToString() => $"({Left}.{Right})";
}
