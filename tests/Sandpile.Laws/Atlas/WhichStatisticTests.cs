using static Sandpile.Laws.Asked;

namespace Sandpile.Laws;

public sealed class WhichStatisticTests
{
    private static Family<SortedRecurrent<Abelian>> Piles => Families.SortedRecurrent<Abelian>();

    [Fact]
    public void Level_is_area_less_m_and_n_after_phi()
    {
        var findings = Find(Question.WhichStatistic(Piles, c => c.Top.Sum() + c.Bottom.Sum() - (c.M * c.N), size: 6));
        Assert.Equal(["value = level", "value = area - m - n after phi"], Statements(findings)[..2]);
        Assert.Equal(196, findings.Answers[1].Matched);
        Assert.Null(findings.Remark);
        Assert.True(Check(findings.Answers[1].Over(Piles), size: 8).Holds);
    }

    [Fact]
    public void Delay_is_bounce_after_phi_and_the_half_turn()
    {
        var findings = Find(Question.WhichStatistic(Piles, c => Abelian.Delay(c), size: 6));
        Assert.Contains("value = bounce after phi >> half-turn", Statements(findings));
    }

    [Fact]
    public void Coefficients_are_exact_fractions()
    {
        long Scaled(Polyomino p) => (6 * p.Area) + (2 * p.M) - (9 * p.N) + 5;
        Atlas atlas = Atlas.Empty.With(Statistic.Create<Polyomino>("s", Scaled));
        var findings = Find(Question.WhichStatistic(Polyominoes, p => -p.Area, size: 5), atlas: atlas);
        Assert.Equal("1/3*m + 5/6 - 1/6*s - 3/2*n", Assert.Single(findings.Answers).Formula);
    }

    [Fact]
    public void One_wrong_value_among_huge_ones_spoils_the_fit()
    {
        const long Huge = 1L << 58;
        Polyomino odd = Polyomino.Parse("NNEE|EENN");
        Assert.Equal($"{Huge}*area", Explain(p => Huge * p.Area).Answers[0].Formula);
        Assert.Empty(Explain(p => (Huge * p.Area) + (p == odd ? 1 : 0)).Answers);
    }

    [Fact]
    public void A_formula_may_need_no_statistic()
    {
        Answer<Polyomino, long> answer = Assert.Single(Explain(p => p.Upper.Length).Answers);
        Assert.Equal("m + n + 1", answer.Formula);
        Assert.Null(answer.Statistic);
    }

    [Fact]
    public void A_deep_route_is_found_at_its_depth_and_not_before()
    {
        Iso<Polyomino, DyckWord> route = IsoOf<Polyomino, DyckWord>("digamma >> digamma >> beta >> zeta >> zeta");
        long Hidden(Polyomino p) => Statistics.DyckMajorIndex.Of(route.To(p));
        Answer<Polyomino, long> answer = Explain(Hidden, depth: 5).Answers[0];
        Assert.True(Check(answer.Over(Polyominoes), size: 8).Holds);
        int less = answer.Route.Depth - 1;
        Assert.StartsWith($"none to depth {less}, on 196 values", Explain(Hidden, depth: less).Remark);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(10)]
    [InlineData(1000)]
    public void Nothing_is_found_in_noise(int values)
    {
        Random random = new(values);
        var findings = Find(Question.WhichStatistic(UpTo(Polyominoes, 6).Select(p => (p, random.Next(values)))), 4);
        Assert.Equal("none to depth 4, on 196 values", findings.ToString());
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Nothing_in_small_noise_is_trusted(int size)
    {
        Random random = new(size);
        DyckWord[] words = UpTo(DyckWords, size);
        for (int trial = 0; trial < 30; trial++)
        {
            var findings = Find(Question.WhichStatistic(words.Select(word => (word, random.Next(3)))), depth: 3);
            Assert.True(findings.Answers.IsEmpty || findings.IsTooSmall);
        }
    }

    [Fact]
    public void Semilength_three_is_too_small_to_tell_bounce_from_dinv()
    {
        Findings<DyckWord, long> UpToSize(int size) =>
            Find(Question.WhichStatistic(DyckWords, Statistics.DyckDinv.Of, size));
        Assert.True(UpToSize(3).IsTooSmall);
        Assert.Contains("value = dyck-dinv", Statements(UpToSize(3)));
        Assert.Equal("value = dyck-dinv", Statements(UpToSize(4))[0]);
        Assert.DoesNotContain("value = dyck-bounce", Statements(UpToSize(4)));
    }

    [Theory]
    [InlineData(7, true)]
    [InlineData(22, true)]
    [InlineData(63, true)]
    [InlineData(64, false)]
    public void The_right_answer_is_given_on_a_small_table_and_called_weak(int rows, bool isWeak)
    {
        IEnumerable<DyckWord> words = UpTo(DyckWords, 5).OrderBy(w => (w.Letters.Length, $"{w}")).Take(rows);
        var findings = Find(Question.WhichStatistic(words.Select(word => (word, Statistics.DyckReturns.Of(word)))));
        Assert.Contains("value = dyck-returns", Statements(findings));
        Assert.Equal(isWeak, findings.IsTooSmall);
        Assert.Equal(isWeak, findings.ToString().StartsWith("weak", StringComparison.Ordinal));
    }

    [Fact]
    public void A_formula_in_the_size_alone_is_weak_on_few_sizes_however_many_rows_it_fits()
    {
        Polyomino[] objects = [.. All(Polyominoes, 3, 3), .. All(Polyominoes, 3, 2)];
        var findings = Find(Question.WhichStatistic(objects.Select(p => (p, p.M * p.N))));
        Assert.Equal("3*n", findings.Answers[0].Formula);
        Assert.True(findings.IsTooSmall);
        Assert.StartsWith("weak", findings.Remark);
    }

    [Fact]
    public void A_formula_starts_with_a_minus_only_if_no_term_is_positive()
    {
        var depth = Question.WhichStatistic(DyckWords, w => w.M + w.N - Statistics.DyckHeight.Of(w), size: 6);
        Assert.Equal("m + n - dyck-height", Find(depth).Answers[0].Formula);
        Assert.Equal("-area - 1", Explain(p => -p.Area - 1).Answers[0].Formula);
    }

    [Fact]
    public void One_size_does_not_settle_the_constant()
    {
        var findings = Find(Question.WhichStatistic(All(Polyominoes, 3, 3).Select(p => (p, p.Area + (p.M * p.N)))));
        Assert.Equal("area + 9", findings.Answers[0].Formula);
        Assert.Contains("may not hold at other sizes", findings.Remark);
        Assert.False(Check(findings.Answers[0].Over(Polyominoes, p => p.Area + (p.M * p.N)), size: 3).Holds);
    }

    [Fact]
    public void A_statistic_shuffled_within_each_size_is_only_equidistributed()
    {
        Dictionary<Polyomino, long> shuffled = Shuffled(p => (2 * Statistics.Corners.Of(p)) + 1, p => p.M + p.N);
        Findings<Polyomino, long> findings = Explain(p => shuffled[p]);
        Assert.Empty(findings.Answers);
        Assert.Contains("only equidistributed", findings.Remark);
        Match<Polyomino, long> match = Assert.Single(findings.Equidistributed);
        Assert.Equal("at each size, value is equidistributed with 2*corners + 1, on 196 values", match.ToString());
        Assert.True(Check(match.Over(Polyominoes), size: 6).Holds);
        Assert.False(Check(match.Over(Polyominoes, p => p.Area), size: 6).Holds);
    }

    [Fact]
    public void Equidistribution_at_each_m_and_n_allows_a_term_in_m()
    {
        Dictionary<Polyomino, long> shuffled = Shuffled(p => p.M - p.Area, p => (p.M, p.N));
        Match<Polyomino, long> match = Explain(p => shuffled[p]).Equidistributed.Single(m => m.Statistic == "area");
        Assert.StartsWith("at each (m, n), value is equidistributed with m - area,", match.ToString());
        Assert.True(Check(match.Over(Polyominoes, p => p.M - p.Bounce), size: 8).Holds);
    }

    [Fact]
    public void Beyond_its_table_an_answer_needs_the_function()
    {
        Answer<Polyomino, long> answer =
            Find(Question.WhichStatistic(UpTo(Polyominoes, 5).Select(p => (p, p.Area))), depth: 0).Answers[0];
        Refused(answer.Over(Polyominoes).CheckUpTo(size: 6), Condition.Comparable, "the table has no row for");
        Assert.Equal(196, Check(answer.Over(Polyominoes, p => p.Cells().Count()), size: 6).Cases);
    }

    [Fact]
    public void An_object_with_two_values_is_refused_with_both_rows()
    {
        DyckWord word = DyckWord.Parse("1100");
        var question = Question.WhichStatistic([(word, 1), (word, 1), (DyckWord.Parse("10"), 0), (word, 2)]);
        Refused(Atlas.Standard.Find(question), Condition.Unambiguous, "row 1 is 1100 => 1, and row 4 is 1100 => 2");
    }
}
