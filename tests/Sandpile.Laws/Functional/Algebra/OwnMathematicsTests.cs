using LanguageExt;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>The calls with which a caller states their own mathematics, each written with no glue.</summary>
public class OwnMathematicsTests
{
    [Fact]
    public void A_pipeline_goes_from_text_through_a_bijection_and_passes_a_refusal_on()
    {
        Either<Violation, MotzkinPath> path =
            Configuration.Read("(0,2,2;2,2,3)").Bind(Abelian.SortedRecurrent).Map(Abelian.Psi >> Diff >> Xi);
        Assert.Equal(Direct.To(SortedRecurrent<Abelian>.Parse("(0,2,2;2,2,3)")), path.OrThrow());
        Assert.True(Configuration.Read("(0,0;0,0)").Bind(Abelian.SortedRecurrent).Map(Phi).IsLeft);
    }

    [Fact]
    public void An_involution_is_its_own_inverse_and_can_be_checked_to_be()
    {
        Iso<DyckWord, DyckWord> reverse = Iso.Involution("reverse", (DyckWord w) => Reverse(w));
        Assert.Equal(("reverse", "101100"), (reverse.Inverse.Name, $"{reverse.From(DyckWord.Parse("110010"))}"));
        Family<DyckWord> words = Families.DyckWords.BySize();
        Assert.Equal(64, Law.Bijective("reverse", reverse, words, words).ShouldHoldUpTo(size: 5).Cases);
        Claim zeta = Law.Bijective("ζ", Iso.Involution<DyckWord>("ζ", Zeta.To), words, words);
        Assert.Contains("the inverse is wrong", $"{zeta.CheckUpTo(size: 5).OrThrow()}");
    }

    [Fact]
    public void A_named_statistic_goes_into_each_kind_of_law()
    {
        Family<Polyomino> all = Families.Polyominoes;
        Claim[] holding =
        [
            Law.Preserves("area to dinv", Digamma, Statistics.Area, Statistics.Dinv).Over(all),
            Law.Preserves("by a function", Digamma.To, Statistics.Area, Statistics.Dinv).Over(all),
            Law.Preserves("from a lambda", Digamma, p => (int)p.Area, Statistics.Dinv).Over(all),
            Law.Preserves("to a lambda", Digamma, Statistics.Area, p => p.Dinv).Over(all),
            Law.Agree("composed", Statistics.Area, Digamma >> Statistics.Dinv).Over(all),
            Law.Equidistributed("alike", all, Statistics.Area, Statistics.Bounce),
            Law.Equidistributed("across", all, Statistics.Area, all.BySize(), Statistics.Dinv),
        ];
        Assert.All(holding, claim => Assert.Equal(64, claim.ShouldHoldUpTo(size: 5).Cases));
        Assert.Equal(
            "below: fails at (1,2), for NENE|EENN: 4 is not at most 3",
            $"{Law.AtMost("below", Statistics.Bounce, Statistics.Area).Over(all).CheckUpTo(5).OrThrow()}");
        Claim backwards = Law.Preserves("dinv to area", Digamma, Statistics.Dinv, Statistics.Area).Over(all);
        Assert.False(backwards.CheckUpTo(6).OrThrow().Holds);
    }

    [Fact]
    public void Statistics_on_two_families_are_compared_size_by_size()
    {
        Claim peaks = Law.Equidistributed(
            "peaks", Families.Polyominoes.BySize(), p => p.M + 1, Families.DyckWords.BySize(), w => w.Peaks().Length);
        Assert.Equal(196, peaks.ShouldHoldUpTo(size: 6).Cases);
        Claim counts = Law.Equidistributed(
            "counts", Families.Polyominoes, _ => 0, Families.SortedRecurrent<Stochastic>(), _ => 0);
        Assert.Equal(
            "counts: fails at (2,2), for the value 0: the first statistic takes it 6 times, but the second 7",
            $"{counts.CheckUpTo(size: 6).OrThrow()}");
        Claim throws = Law.Equidistributed("throws", Families.Polyominoes, _ => 1, Families.DyckWords, w => 1 / w.M);
        Assert.Contains("for 10: it threw DivideByZeroException", $"{throws.CheckUpTo(size: 2).OrThrow()}");
    }

    [Fact]
    public void A_law_of_two_or_three_arguments_goes_over_pairs_or_triples()
    {
        Claim commutes =
            Law.Agree("a + b = b + a", (Recurrent<Abelian> a, Recurrent<Abelian> b) => Sum(a, b), (a, b) => Sum(b, a))
                .Over(Families.Recurrent<Abelian>().Pairs());
        Assert.Equal(4 + (4 * 4) + (12 * 12), commutes.ShouldHoldUpTo(2, 2).Cases);

        Family<int> numbers = Family.Create("numbers", (int size) => Enumerable.Range(0, size));
        Claim minus = Law.Agree("minus", (int a, int b, int c) => a - b - c, (a, b, c) => a - (b - c))
            .Over(numbers.Triples());
        Assert.Equal((0, 0, 1), minus.CheckUpTo(5).OrThrow().Counterexample!.InputAs<(int, int, int)>());
        Assert.False(Law.That("rising", (int a, int b, int c) => a < b && b < c).At((1, 3, 2)).Holds);
        Assert.True(Law.That("rising", (int a, int b, int c) => a < b && b < c).At((1, 2, 3)).Holds);
    }

    [Fact]
    public void A_random_counterexample_to_a_law_of_pairs_shrinks()
    {
        Claim claim = Law.That("areas rise", (Polyomino p, Polyomino q) => p.Area <= q.Area)
            .Over(Families.Polyominoes.Pairs());
        string message = Assert.Throws<LawException>(() => claim.ShouldHoldAtRandom(1000, Seed)).Message;
        Assert.Contains("fails at (1,2), for (NNEE|EENN, ", message);
    }

    [Fact]
    public void A_sampler_takes_a_family_of_your_own_past_the_sizes_that_can_be_listed()
    {
        Family<Tree> trees =
            Family.Create("binary trees", (int size) => Trees(size)).SampledBy(size => RandomTree(size));
        Assert.Equal(500, trees.Sample(0, 500).Sample(Seed).OrThrow().Nodes);
        Assert.Equal(42, trees.Count(size: 5).OrThrow());

        Family<Tree> forked = trees.Where("forked trees", t => t is { Left: not null, Right: not null });
        Law.That("three nodes", (Tree t) => t.Nodes >= 3).Over(forked).ShouldHoldAtRandom(30, Seed, cases: 40);
        Law.That("one size", (Tree s, Tree t) => s.Nodes == t.Nodes).Over(trees.Pairs()).ShouldHoldAtRandom(50, Seed);
        Claim small = Law.That("small", (Tree t) => t.Nodes < 25).Over(trees);
        Assert.Contains("at size 25,", Assert.Throws<LawException>(() => small.ShouldHoldAtRandom(30, Seed)).Message);
    }

    [Fact]
    public void A_sampler_of_the_wrong_size_is_refused()
    {
        Throws(() => Families.Polyominoes.SampledBy(_ => Rand.Return<Polyomino>(default)), Condition.InRange, "BySize");
        Family<Polyomino> wrong = Families.Polyominoes.SampledBy((m, n) => Families.Polyominoes.Sample(m + 1, n));
        Refused(wrong.Sample(2, 2).Sample(Seed), Condition.Member, "is not one of the polyominoes at (2,2)");
    }

    private static DyckWord Reverse(DyckWord word) => DyckWord.Of(word.Letters.Reverse().Select(up => !up)).OrThrow();

    private static Recurrent<Abelian> Sum(Recurrent<Abelian> a, Recurrent<Abelian> b) =>
        (GroupElement.Of(a) + GroupElement.Of(b)).Recurrent;

    private static IEnumerable<Tree> Trees(int size) => Tree.All(size);

    private static Rand<Tree> RandomTree(int size) => Tree.Random(size);
}
