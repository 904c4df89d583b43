using System.Numerics;
using Sandpile.Facade;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

public class BySizeTests
{
    private static readonly Family<Polyomino> Polyominoes = Families.Polyominoes;

    private static readonly Family<int[]> Avoiders = Family.Create("321-avoiders", (int size) => ListAvoiders(size));

    [Fact]
    public void A_map_that_keeps_only_the_size_is_a_bijection_by_size()
    {
        Claim[] claims =
        [
            Law.Bijective("β", Beta, Polyominoes.BySize(), Families.DyckWords.BySize()),
            Law.Bijective("β", Beta.To, Polyominoes.BySize(), Families.DyckWords.BySize()),
            Law.Bijective("β", Beta, Polyominoes, Families.DyckWords.BySize()),
        ];
        Assert.All(claims, claim =>
        {
            Assert.Equal("β: proved for all sizes with m + n <= 8, 2055 cases", $"{Sandpiles.Verify(claim, size: 8)}");
            Assert.Equal(claim.CheckUpTo(size: 5).OrThrow(), claim.CheckUpTo(2, 3).OrThrow());
        });
    }

    [Fact]
    public void A_counterexample_gives_its_input_as_a_value_even_after_it_was_stored()
    {
        Law<Polyomino> bound = Law.AtMost("bounce ≤ area", (Polyomino p) => p.Bounce, p => p.Area);
        Report report = Sandpiles.Verify(bound.Over(Polyominoes), size: 6);
        Counterexample found = report.Counterexample!;
        Assert.Equal(("NENE|EENN", "4", "3"), ($"{found.InputAs<Polyomino>()}", found.Left, found.Right));
        Throws(() => found.InputAs<DyckWord>(), Condition.InRange, "it is a Polyomino");

        Counterexample stored = Sandpiles.Merge(Sandpiles.ToJsonLines([report]))[0].Counterexample!;
        Assert.Equal((found.InputAs<Polyomino>(), $"{found}"), (stored.InputAs<Polyomino>(), $"{stored}"));
        Throws(() => stored.InputAs<int[]>(), Condition.InRange, "keeps only its text");
    }

    [Fact]
    public void A_family_of_one_size_is_checked_once_for_each_size()
    {
        Assert.Equal([1, 2, 5, 14, 42], Enumerable.Range(1, 5).Select(size => (int)Avoiders.Count(size).OrThrow()));
        Assert.Equal(64, Law.That<int[]>("not empty", p => p.Length > 0).Over(Avoiders).ShouldHoldUpTo(size: 5).Cases);
        Report report = Law.That<int[]>("starts low", p => p[0] < 3).Over(Avoiders).CheckUpTo(size: 5).OrThrow();
        Assert.Equal("starts low: fails at size 3, for [3,1,2]: the statement is false", $"{report}");
        Refused(Avoiders.Enumerate(0), Condition.InRange, "the size is 0");
    }

    [Fact]
    public void A_joined_family_has_every_verb()
    {
        Family<Polyomino> joined = Polyominoes.BySize();
        Polyomino[] four = [.. Enumerable.Range(0, 4).SelectMany(m => All(Polyominoes, m, 4 - m))];
        Assert.Equal(four, Polyominoes.Enumerate(size: 4).OrThrow());
        Assert.Equal(four, All(joined, 1, 3));
        Assert.Equal(BigInteger.Parse("3814986502092304"), Polyominoes.Count(size: 30).OrThrow());
        Assert.Equal((true, false), (joined.Contains(3, 1, four[0]), joined.Contains(3, 2, four[0])));
        Assert.Equal((9, four[9]), (joined.Rank(0, 4, four[9]).OrThrow(), joined.Unrank(0, 4, 9).OrThrow()));
        Distribution<Polyomino> law = joined.Sample(0, 3).Exactly().OrThrow();
        Assert.Equal("1/5 1/5 1/5 1/5 1/5", Joined(law.Support.Select(p => law.ProbabilityOf(p))));
    }

    private static IEnumerable<int[]> ListAvoiders(int size) => Permutations(size).Where(p => !Has321(p));

    private static IEnumerable<int[]> Permutations(int size) => size == 0
        ? [[]]
        : from rest in Permutations(size - 1)
          from place in Enumerable.Range(0, size)
          select (int[])[.. rest[..place], size, .. rest[place..]];

    private static bool Has321(int[] p) =>
        p.Index().Any(mid => p[..mid.Index].Any(x => x > mid.Item) && p[mid.Index..].Any(x => x < mid.Item));
}
