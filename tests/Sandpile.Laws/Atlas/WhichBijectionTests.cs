using static Sandpile.Laws.Asked;

namespace Sandpile.Laws;

public sealed class WhichBijectionTests
{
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
