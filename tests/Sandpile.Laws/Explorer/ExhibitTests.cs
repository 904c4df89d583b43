using Sandpile.Explorer;
using static Sandpile.Laws.Visits;

namespace Sandpile.Laws;

public class ExhibitTests
{
    [Fact]
    public void One_object_is_shown_as_four_with_its_statistics()
    {
        Exhibit exhibit = Of("?c=(0,2,2;2,2,3)");
        string notations = Joined(exhibit.Shapes.Prepend(exhibit.Graph).Select(panel => panel.Notation));
        Assert.Equal("(0,2,2;2,2,3) (F(1,1,3),F(2,2,3)) NENNEEE|EEENNEN H^EUH^NDH^E", notations);
        Assert.Single(exhibit.Statistics, statistic => statistic.Name == "level");
        Assert.Contains(("level", 2), exhibit.Statistics);
        Assert.Contains(("area", 8), exhibit.Statistics);
    }

    [Fact]
    public void What_is_not_recurrent_shows_its_forbidden_vertices_and_why_it_has_no_image()
    {
        Exhibit exhibit = Of("?c=(1,0;2,0)");
        IEnumerable<string> forbidden = exhibit.Buttons.Where(b => b.IsForbidden).Select(b => b.Name);
        Assert.Equal(["top vertex 2, 0 grains, forbidden", "bottom vertex 2, 0 grains, forbidden"], forbidden);
        Assert.All(exhibit.Shapes, panel => Assert.Null(panel.Picture));
        Assert.All(exhibit.Shapes, panel => Says("recurrent", panel.Remark));
    }

    [Fact]
    public void What_is_unstable_says_why_and_what_to_press()
    {
        Exhibit exhibit = Of("?c=(0,2;3,2)");
        string advice = Captions.Advice(exhibit.Board.Pile, exhibit.Verdict);
        Says("t2 holds 2 grains and has 2 neighbours, so it must topple. Press Step", advice);
        Assert.All(exhibit.Shapes, panel => Says("Press Stabilise", panel.Remark));
    }

    [Fact]
    public void Each_statistic_map_and_shape_is_explained()
    {
        Exhibit exhibit = Of("?c=(2,0,2;3,2,2)&show=dag&show=diff");
        string[] names =
        [
            .. exhibit.Statistics.Select(statistic => statistic.Name),
            .. Maps.Offered.Select(map => $"{map}"),
            .. exhibit.Shapes.Concat(exhibit.Extras).Select(panel => panel.Name),
        ];
        Assert.All(names, name => Assert.NotEmpty(Glossary.Meaning(name)));
        Assert.Equal(["Ψ", "Diff", "Ξ"], exhibit.Shapes.Select(panel => panel.Arrow));
    }

    [Fact]
    public void A_map_shows_the_object_before_and_after_it()
    {
        Panel map = Of("?c=NENNEEE|EEENNEN&map=transpose").Extras.Single(panel => panel.Name == "map");
        Assert.Equal(["NENNEEE|EEENNEN", "NNNEENE|ENEENNN"], map.Frames.Select(frame => frame.Name));
    }

    [Fact]
    public void What_is_only_stochastically_recurrent_shows_its_Shifts()
    {
        Exhibit exhibit = Of("?c=(0,2,2;2,2,2)");
        Assert.Equal([true, false, false], exhibit.Shapes.Select(panel => panel.Picture is not null));
        Panel moves = Assert.Single(exhibit.Extras);
        Says("Shift", moves.Notation);
        Says("class=\"shifted\"", moves.Svg?.Markup);
    }

    [Fact]
    public void What_is_unsorted_shows_its_sorting_and_lights_up_by_its_sorted_place()
    {
        Panel sorted = Of("?c=(2,0,2;3,2,2)").Extras.Single(panel => panel.Name == "sorted");
        Assert.Equal("(0,2,2;2,2,3)", sorted.Notation);
        Says("(2, 1, 3), and the bottom ones in the order (2, 3, 1)", sorted.Remark);
        string lit = Highlight.Of(Pile("(2,0,2;3,2,2)"), Vertex.Bottom(1));
        Says(".ferrers) [data-bottom=\"1\"]", lit);
        Says(".moves) [data-bottom=\"3\"]", lit);
    }

    [Fact]
    public void Each_button_has_a_place_of_its_own_on_the_graph()
    {
        Exhibit exhibit = new(Visit("", new Message.DrawAtRandom("11", "12")).Board);
        string[] places = [.. exhibit.Buttons.Select(button => exhibit.Graph.Svg!.PlaceOf(button.Vertex))];
        Assert.Equal(23, places.Distinct().Count());
        Assert.All(places, place => Assert.Matches(@"^--x:[\d.]+;--y:[\d.]+;--w:26;--h:26$", place));
    }

    [Theory]
    [InlineData("0", "1")]
    [InlineData("4", "4")]
    [InlineData("0", "40")]
    [InlineData("39", "1")]
    [InlineData("20", "20")]
    public void Every_picture_of_a_size_that_the_page_allows_can_be_saved(string m, string n)
    {
        PageModel drawn = Visit("?model=stochastic&show=dag&show=diff", new Message.DrawAtRandom(m, n));
        int degree = drawn.Board.Pile.M + 1;
        PageModel heaped = drawn.After(Enumerable.Repeat(new Message.AddGrain(Vertex.Bottom(1)), degree));
        PageModel running = drawn.After(new Message.RunChain(), new Message.Tick());
        Assert.All([drawn, heaped.After(new Message.Stabilise()), running], model =>
        {
            Exhibit exhibit = new(model.Board);
            Panel[] panels = [exhibit.Graph, .. exhibit.Shapes, .. exhibit.Extras];
            IEnumerable<Picture> pictures = panels.Select(panel => panel.Picture).OfType<Picture>();
            Assert.Null(model.Refusal);
            Assert.All(pictures, picture => Says("tikzpicture", picture.Render(PictureFormat.Tikz).OrThrow()));
        });
    }

    private static Exhibit Of(string address) => new(Visit(address).Board);
}
