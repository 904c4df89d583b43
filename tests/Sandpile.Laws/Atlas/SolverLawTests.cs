using System.Numerics;

namespace Sandpile.Laws;

/// <summary>The solver gives what backtracking gives, on generated problems about a few numbers.</summary>
public class SolverLawTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_solver_is_its_definition(bool involutive)
    {
        Problem[] problems = [.. Enumerable.Range(0, 400).Select(seed => Generated(new(seed), involutive))];
        int[] counts = [.. problems.Select(problem => Compare(problem.Specification(involutive), problem.Count))];
        Assert.True(counts.Count(count => count == 0) > 40 && counts.Count(count => count > 1) > 40);
    }

    // An orbit under a regular action has as many symmetries as members. These groups are not all abelian.
    [Theory]
    [InlineData(new[] { 1, 2, 3, 4, 5, 6, 7, 0 }, new[] { 4, 5, 6, 7, 0, 1, 2, 3 })]
    [InlineData(new[] { 1, 2, 0, 4, 5, 3 }, new[] { 3, 5, 4, 0, 2, 1 })]
    [InlineData(new[] { 1, 2, 3, 0, 5, 6, 7, 4 }, new[] { 4, 7, 6, 5, 0, 3, 2, 1 })]
    [InlineData(new[] { 1, 2, 3, 0, 5, 6, 7, 4 }, new[] { 4, 7, 6, 5, 2, 1, 0, 3 })]
    public void Symmetric_orbits_are_solved_as_defined(int[] first, int[] second)
    {
        int[] plain = new int[first.Length];
        int[] parity = [.. Enumerable.Range(0, first.Length).Select(x => x % 2)];
        int[][] maps = [first, second, Permutation.Inverse(first), Permutation.Compose(first, second)];
        IEnumerable<Problem> problems =
            from g in maps
            from h in maps
            from those in new[] { null, parity, [.. parity.Select(bit => 1 - bit)] }
            select new Problem(those is null ? plain : parity, those ?? plain, [(first, g), (second, h)]);
        foreach (Problem problem in problems)
        {
            Compare(problem.Specification(involutive: false), problem.Count);
            Compare(problem.Specification(involutive: true), problem.Count);
        }
    }

    [Fact]
    public void A_long_plain_cycle_needs_few_walks()
    {
        const int Length = 20_000;
        int[] next = [.. Enumerable.Range(1, Length).Select(x => x % Length)];
        int[] plain = new int[Length];
        int[] halves = [.. Enumerable.Range(0, Length).Select(x => 2 * x / Length)];
        Assert.Equal(Length, Count(new(plain, plain, [(next, next)]), involutive: false));
        Assert.Equal(2, Count(new(plain, plain, [(next, next)]), involutive: true));
        Assert.Equal(Length, Count(new(plain, plain, [(next, Permutation.Inverse(next))]), involutive: true));
        Assert.Equal(1, Count(new(halves, halves, [(next, next)]), involutive: false));

        // A walk from every start would take 4·10^8 steps, and this budget allows 3·10^6.
        static BigInteger Count(Problem problem, bool involutive) =>
            problem.Specification(involutive).Solve(size: 1, Budget.Times(0.01)).OrThrow().Count();
    }

    private static int Compare(Specification<int, int> wanted, int objects)
    {
        ImmutableList<(int Object, int Image)>[] all =
            [.. new Backtracking<int, int>(wanted.Conditions, 1).Solutions()];
        Solutions<int, int> found = wanted.Solve(size: 1).OrThrow();
        Assert.Equal((all.Length > 0, all.Length), (found.Exist, (int)found.Count()));
        if (!found.Exist)
            return 0;

        int[][] images =
            [.. Enumerable.Range(0, objects).Select(x => all.Select(f => f[x].Image).Distinct().ToArray())];
        Assert.All(images.Index(), x => Assert.Equal(x.Item.Order(), found.ImagesOf(x.Index).OrThrow()));
        Assert.Equal(images.Index().Where(x => x.Item.Length == 1).Select(x => (x.Index, x.Item[0])), found.Forced);
        Iso<int, int> example = found.Example().OrThrow();
        Assert.Contains(all, f => f.All(pair => example.To(pair.Object) == pair.Image));
        Assert.Equal(objects, wanted.MetBy(example).ShouldHoldUpTo(size: 1).Cases);
        return all.Length;
    }

    /// <summary>Copies of one random piece, and on the other side mostly the same with its numbers changed.</summary>
    private static Problem Generated(Random random, bool involutive)
    {
        int maps = random.Next(4);
        int piece = random.Next(1, maps == 0 ? 3 : 7);
        int count = piece * random.Next(1, (maps == 0 ? 5 : 7) / piece + 1);
        int[] Shuffled(int length) => [.. Enumerable.Range(0, length).OrderBy(_ => random.Next())];
        int[] Copied(int[] map) => [.. Enumerable.Range(0, count).Select(x => x - (x % piece) + map[x % piece])];
        int[] Cycle() => [.. Enumerable.Range(random.Next(piece), piece).Select(x => x % piece)];

        int[] f = Shuffled(count);
        if (involutive && random.Next(3) > 0)
            f = Permutation.Sending(f, [.. f.Chunk(2).SelectMany(Enumerable.Reverse)], count);
        int[] back = Permutation.Inverse(f);
        int[] Across(int[] g) => random.Next(6) switch
        {
            0 => Copied(Shuffled(piece)),
            1 => g,
            _ => Permutation.Compose(Permutation.Compose(back, g), f),
        };

        int colours = random.Next(1, 3);
        int[] these = [.. Copied(Shuffled(piece)).Select(x => x % piece % colours)];
        int[][] gs =
            [.. Enumerable.Range(0, maps).Select(_ => Copied(random.Next(2) == 0 ? Cycle() : Shuffled(piece)))];
        return new(these, Permutation.Compose(back, these), [.. gs.Select(g => (g, Across(g)))]);
    }

    private sealed record Problem(int[] These, int[] Those, (int[] G, int[] H)[] Maps)
    {
        public int Count => These.Length;

        public Specification<int, int> Specification(bool involutive)
        {
            Family<int> numbers = Family.Create("numbers", (int _) => Enumerable.Range(0, Count));
            Specification<int, int> wanted = Maps.Aggregate(
                Pure.Specification.Between(numbers, numbers).Carrying(x => These[x], x => Those[x]),
                (soFar, pair) => soFar.Intertwining(AsIso("g", pair.G), AsIso("h", pair.H)));
            return involutive ? wanted.Involutive() : wanted;
        }

        private static Iso<int, int> AsIso(string name, int[] map) =>
            Iso.Create(name, (int x) => map[x], x => Array.IndexOf(map, x));
    }
}
