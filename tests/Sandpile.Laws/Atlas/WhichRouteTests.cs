using System.Text.Json;
using static Sandpile.Laws.Asked;

namespace Sandpile.Laws;

public sealed class WhichRouteTests
{
    private static readonly string[] SelfMaps =
    [
        "half-turn",
        "transpose",
        "digamma",
        "digamma^-1",
        "beta >> dyck^-1 >> xi^-1",
        "xi >> dyck >> beta^-1",
        "xi >> dyck >> zeta >> dyck^-1 >> xi^-1",
        "xi >> dyck >> zeta^-1 >> dyck^-1 >> xi^-1",
    ];

    [Fact]
    public void Mp00229_is_found_from_its_values()
    {
        // From FindStat.
        (string Word, string Image)[] table =
        [
            ("101100", "110010"),
            ("110010", "101100"),
            ("10110010", "11001100"),
            ("11001100", "10110010"),
            ("11100010", "10101100"),
        ];
        var findings = Find(Question.WhichMap(table.Select(r => (DyckWord.Parse(r.Word), DyckWord.Parse(r.Image)))));
        Assert.Equal("map = beta^-1 >> xi >> dyck, on 5 values", Assert.Single(findings.Answers).ToString());
        Assert.True(findings.IsTooSmall);
    }

    [Fact]
    public void Meeting_in_the_middle_gives_the_depth_of_a_plain_search()
    {
        Polyomino[] objects = All(Polyominoes, 2, 3);
        Iso<Polyomino, Polyomino>[] maps = [.. SelfMaps.Select(IsoOf<Polyomino, Polyomino>)];
        HashSet<string> seen = [Joined(objects)];
        Polyomino[][] level = [objects];
        for (int depth = 1; depth <= 4; depth++)
        {
            IEnumerable<Polyomino[]> next = from row in level from map in maps select Array.ConvertAll(row, map.To);
            level = [.. next.Where(row => seen.Add(Joined(row)))];
            foreach (Polyomino[] images in level.Chunk(1 + (level.Length / 8)).Select(chunk => chunk[0]))
            {
                Route route = Assert.Single(Find(Question.WhichMap(objects.Zip(images))).Answers).Route;
                Assert.Equal(depth, route.Depth);
                Assert.Equal(images, objects.Select(IsoOf<Polyomino, Polyomino>(route.ToString()).To));
            }
        }
    }

    [Fact]
    public void A_match_on_small_sizes_fails_as_a_law_on_larger_ones()
    {
        Iso<DyckWord, DyckWord> fourth = IsoOf<DyckWord, DyckWord>("zeta >> zeta >> zeta >> zeta");
        Answer<DyckWord, DyckWord> answer =
            Assert.Single(Find(Question.WhichMap(DyckWords, fourth.To, size: 4)).Answers);
        Assert.Equal("id", answer.Route.ToString());
        Counterexample failure = Check(answer.Over(DyckWords), size: 5).Counterexample!;
        Assert.Equal(5, failure.M + failure.N);
    }

    [Fact]
    public void No_map_is_found_in_noise()
    {
        Random random = new(1);
        Polyomino[] objects = All(Polyominoes, 2, 3);
        var findings = Find(Question.WhichMap(objects.Zip(objects.OrderBy(_ => random.Next()))), depth: 8);
        Assert.Equal("none to depth 8, on 20 values", findings.ToString());
    }

    [Fact]
    public void One_image_is_too_few() =>
        Assert.True(Find(Question.WhichMap([(DyckWord.Parse("1100"), DyckWord.Parse("1010"))])).IsTooSmall);

    [Fact]
    public void Digamma_carries_area_and_bounce_to_dinv_and_area()
    {
        var findings = Find(
            Question.WhichBijection(Polyominoes, p => (p.Area, p.Bounce), Polyominoes, p => (p.Dinv, p.Area), size: 6));
        Answer<Polyomino, (long, long)> answer = Assert.Single(findings.Answers);
        Assert.Equal("digamma", answer.Route.ToString());
        Assert.True(Check(answer.Over(Polyominoes), size: 8).Holds);
    }

    [Fact]
    public void No_composite_of_ten_swaps_area_and_bounce()
    {
        var swap = Question.WhichBijection(
            Polyominoes, p => (p.M, p.Area, p.Bounce), Polyominoes, p => (p.M, p.Bounce, p.Area), size: 7);
        Assert.Equal("none to depth 10, on 625 values", Find(swap, depth: 10).ToString());
    }

    [Fact]
    public void Distributions_that_differ_are_shown_at_the_least_size()
    {
        // Up to semilength 2, a word has as many peaks as returns.
        Question<DyckWord, long> question =
            Question.WhichBijection(DyckWords, Statistics.DyckPeaks.Of, DyckWords, Statistics.DyckReturns.Of, 5);
        Imbalance<long> imbalance = Find(question).Imbalance!;
        int Count(Statistic<DyckWord> s) => UpTo(DyckWords, 3).Count(w => w.M + w.N == 3 && s.Of(w) == imbalance.Value);
        Assert.Equal(new(3, imbalance.Value, Count(Statistics.DyckPeaks), Count(Statistics.DyckReturns)), imbalance);
        Assert.NotEqual(imbalance.These, imbalance.Those);
        Assert.Equal(imbalance, JsonSerializer.Deserialize<Imbalance<long>>(JsonSerializer.Serialize(imbalance)));
    }

    [Fact]
    public void A_route_that_only_the_fingerprints_support_is_no_answer()
    {
        // The two walks meet through this false inverse, but the route's real images are others.
        Atlas atlas = Atlas.Empty
            .With(Bijections.Transpose, "transpose")
            .With(Iso.Create<Polyomino, Polyomino>("false", Bijections.Digamma.To, Bijections.HalfTurn.To));
        var question = Question.WhichMap(Polyominoes, (Bijections.Transpose >> Bijections.Digamma.Inverse).To, size: 5);
        Assert.Empty(Find(question, depth: 2, atlas).Answers);
    }
}
