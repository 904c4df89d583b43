using static Sandpile.Laws.Asked;

namespace Sandpile.Laws;

public sealed class WhichBijectionTests
{
    [Fact]
    public void A_found_bijection_is_checked_to_be_onto()
    {
        Family<DyckWord> from = DyckWords.Where("words without 1111", word => !$"{word}".Contains("1111"));
        Family<DyckWord> onto = DyckWords.Where("words of height at most 3", w => Statistics.DyckHeight.Of(w) <= 3);
        var question = Question.WhichBijection(from, Statistics.DyckArea.Of, onto, Statistics.DyckArea.Of, size: 4);
        Claim claim = Assert.Single(Find(question).Answers).Over(from);
        Assert.True(Check(claim, size: 4).Holds);
        Counterexample failure = Check(claim, size: 8).Counterexample!;
        Assert.Equal(5, failure.M + failure.N);
    }

    [Fact]
    public void The_claim_of_a_found_bijection_covers_the_statistics_and_can_be_tried_at_random()
    {
        var question = Question.WhichBijection(Polyominoes, p => p.Area, Polyominoes, p => p.Dinv, size: 5);
        Answer<Polyomino, long> answer = Assert.Single(Find(question).Answers);
        answer.Over(Polyominoes).ShouldHoldAtRandom(10, Seed, cases: 20);
        Assert.False(Check(answer.Over(Polyominoes, p => p.Bounce), size: 5).Holds);
    }

    [Fact]
    public void A_map_with_a_false_inverse_is_no_bijection_but_is_named()
    {
        Atlas atlas = Atlas.Empty.With(Iso.Create<Polyomino, Polyomino>("one-way", Bijections.Digamma.To, p => p));
        var question = Question.WhichBijection(Polyominoes, p => p.Area, Polyominoes, p => p.Dinv, size: 5);
        var findings = Find(question, depth: 1, atlas);
        Assert.Empty(findings.Answers);
        Assert.Contains("one route came close: one-way", findings.Remark);
    }

    [Fact]
    public void Constant_statistics_ask_for_any_bijection_of_two_families()
    {
        Family<DyckWord> twoPeaks = DyckWords.Where("words with two peaks", word => word.Peaks().Length == 2);
        Family<Polyomino> twoColumns = Polyominoes.Where("polyominoes with two columns", p => p.M == 1);
        var findings = Find(Question.WhichBijection(twoPeaks, _ => 0, twoColumns, _ => 0, size: 6));
        Answer<DyckWord, int> answer = Assert.Single(findings.Answers);
        Assert.Equal("beta^-1", answer.Route.ToString());
        Assert.True(Check(answer.Over(twoPeaks), size: 8).Holds);
    }

    [Fact]
    public void A_value_that_is_a_member_of_several_sizes_counts_at_each()
    {
        // The 0s before each 1 are the parts of a partition, which fits in every larger staircase too.
        static string Partition(DyckWord word) => string.Join(',', Enumerable
            .Range(0, word.Letters.Length)
            .Where(place => word.Letters[place])
            .Select((place, ones) => place - ones)
            .Where(part => part > 0));
        Family<string> partitions =
            Family.Create("staircase partitions", (int size) => All(DyckWords.BySize(), 0, size).Select(Partition));
        Atlas atlas = Atlas.Standard.With(Statistic.Create("length", (string parts) => parts.Length));
        var findings = Find(Question.WhichBijection(DyckWords, _ => 0, partitions, _ => 0, size: 5), 2, atlas);
        Assert.Null(findings.Imbalance);
        Assert.Equal("none to depth 2, on 64 values", findings.Remark);
    }

    [Fact]
    public void Values_that_are_unequal_to_themselves_prove_no_imbalance()
    {
        var findings = Find(Question.WhichBijection(DyckWords, _ => new object(), DyckWords, _ => new object(), 3));
        Assert.Null(findings.Imbalance);
        Assert.DoesNotContain("any depth", findings.Remark);
    }
}
