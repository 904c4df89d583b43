using static Sandpile.Laws.Asked;

namespace Sandpile.Laws;

/// <summary>The finder searches on a few rows, and confirms on all.</summary>
public sealed class LargeTableTests
{
    private static readonly Iso<DyckWord, DyckWord> Zeta = Bijections.Zeta;

    [Fact]
    public void Ten_thousand_large_rows_keep_the_answer_of_their_first_few()
    {
        string[] lines = ToolRun.Of("sample 12 12 --sorted --count 10000 --seed 1 --to dyck").Lines;
        Statistic<DyckWord> hidden = Zeta >> Zeta >> Zeta >> Statistics.DyckReturns;
        IEnumerable<DyckWord> words = lines.Select(line => DyckWord.Parse(line));
        var findings = Find(Question.WhichStatistic(words.Select(word => (word, hidden.Of(word)))));
        Assert.Equal("value = dyck-returns after zeta >> zeta >> zeta, on 10000 values", findings.ToString());
    }

    [Fact]
    public void A_route_that_the_small_rows_cannot_tell_from_a_shorter_one_is_found()
    {
        // Four zetas change nothing up to semilength 4, and the first sample lies within that.
        Iso<DyckWord, DyckWord> fourth = Zeta >> Zeta >> Zeta >> Zeta;
        Atlas atlas = Atlas.Empty.With(Zeta, "zeta").With(Statistics.DyckMajorIndex);
        var values = Question.WhichStatistic(DyckWords, (fourth >> Statistics.DyckMajorIndex).Of, size: 6);
        Assert.Equal(4, Assert.Single(Find(values, 4, atlas).Answers).Route.Depth);
        var images = Question.WhichMap(DyckWords, fourth.To, size: 6);
        Assert.Equal(4, Assert.Single(Find(images, 4, atlas).Answers).Route.Depth);
    }

    [Fact]
    public void The_least_depth_is_that_of_a_plain_search_on_all_rows()
    {
        Polyomino[] objects = UpTo(Polyominoes, 6);
        Iso<Polyomino, Polyomino>[] maps = [Bijections.Digamma, Bijections.Digamma.Inverse, Bijections.Transpose];
        Atlas atlas = Atlas.Empty.With(maps[0], "digamma").With(maps[2], "transpose").With(Statistics.Corners);
        HashSet<string> seen = [];
        Polyomino[][] level = [objects];
        for (int depth = 0; depth <= 4; depth++)
        {
            IEnumerable<long[]> tables = level.Select(images => Array.ConvertAll(images, Statistics.Corners.Of));
            foreach (long[] values in tables.Where(values => seen.Add(string.Join(',', values))))
            {
                var findings = Find(Question.WhichStatistic(objects.Zip(values)), depth: 4, atlas);
                Assert.Equal(depth, findings.Answers[0].Route.Depth);
            }
            level = [.. from row in level from map in maps select Array.ConvertAll(row, map.To)];
        }
    }

    [Fact]
    public void One_mistyped_value_is_named_wherever_it_is()
    {
        // The first 22 rows hold the first sample, so these places are both in it and out of it.
        DyckWord[] words = UpTo(DyckWords, 6);
        foreach (DyckWord odd in words[..22].Append(words[40]).Append(words[^1]))
        {
            long Typed(DyckWord word) => word == odd ? 99 : Statistics.DyckMajorIndex.Of(Zeta.To(word));
            var findings = Find(Question.WhichStatistic(words.Select(word => (word, Typed(word)))), depth: 1);
            Assert.Empty(findings.Answers);
            Assert.Equal("value = dyck-major-index after zeta, on 195 values", $"{findings.NearMiss}");
            Assert.Equal((odd, 99), Assert.Single(findings.OddRows));
        }
    }

    [Fact]
    public void A_near_miss_is_a_claim_about_the_function_that_was_meant()
    {
        var findings = Explain(p => p.Area + (p.M + p.N == 2 ? 1 : 0));
        Assert.Equal(2, findings.OddRows.Length);
        Assert.True(Check(findings.NearMiss!.Over(Polyominoes, p => p.Area), size: 7).Holds);
        Assert.False(Check(findings.NearMiss.Over(Polyominoes), size: 2).Holds);
    }

    [Fact]
    public void More_than_one_odd_row_in_32_is_no_near_miss()
    {
        Polyomino[] objects = UpTo(Polyominoes, 6);
        Assert.Equal(6, Explain(p => objects.TakeLast(6).Contains(p) ? 0 : p.Area).OddRows.Length);
        Assert.Null(Explain(p => objects.TakeLast(7).Contains(p) ? 0 : p.Area).NearMiss);
    }

    [Fact]
    public void A_mistyped_image_is_named()
    {
        DyckWord odd = DyckWord.Parse("110100");
        var findings = Find(Question.WhichMap(DyckWords, word => word == odd ? word : Zeta.To(word), size: 5), 2);
        Assert.Empty(findings.Answers);
        Assert.EndsWith($"zeta, fits all but 1:\n  {odd} => {odd}, where it gives {Zeta.To(odd)}", findings.Remark);
    }

    [Fact]
    public void A_map_that_throws_only_on_a_large_row_gives_no_answer()
    {
        DyckWord last = UpTo(DyckWords, 6)[^1];
        DyckWord Partial(DyckWord word) => word == last ? throw new InvalidOperationException("oops") : Zeta.To(word);
        Atlas atlas = Atlas.Empty.With(Iso.Create<DyckWord, DyckWord>("partial", Partial, Zeta.From));
        var findings = Find(Question.WhichMap(DyckWords, Zeta.To, size: 6), depth: 1, atlas);
        Assert.Empty(findings.Answers);
        Assert.Contains("partial throws", findings.Remark);
        Assert.EndsWith("where it gives nothing", findings.Remark);
    }

    [Fact]
    public void Equidistribution_is_found_on_the_small_sizes_and_confirmed_on_all()
    {
        Polyomino[] objects = UpTo(Polyominoes, 9);
        Atlas atlas = Atlas.Empty.With(Bijections.Beta, "beta").With(Statistics.DyckHeight);
        long[] values = [.. objects.GroupBy(p => p.M + p.N).SelectMany(size => size.Select(Height).Reverse())];
        var table = objects.OrderBy(p => p.M + p.N).Zip(values).ToArray();
        Assert.Equal(6917, Assert.Single(Find(Question.WhichStatistic(table), 1, atlas).Equidistributed).Matched);
        table[^1].Item2++;
        Assert.Empty(Find(Question.WhichStatistic(table), 1, atlas).Equidistributed);

        static long Height(Polyomino p) => Statistics.DyckHeight.Of(Bijections.Beta.To(p));
    }
}
