using Sandpile.Explorer;
using static Sandpile.Explorer.Message;
using static Sandpile.Laws.Visits;

namespace Sandpile.Laws;

public class FigureTests
{
    [Fact]
    public void Each_figure_opens_the_pile_of_the_paper()
    {
        string[] piles = [.. Figure.All.Select(figure => PileOf(Visit(figure.Link)))];
        Assert.Equal(["(2,1;0,2)", "(2,1;0,2)", "(0,2,2;2,2,2)"], piles[..3]);
        Assert.Equal(["(0,1,2,2;2,4,4)", "(0,2,2;2,2,3)", "(2,2,2,4,4;2,3,4,5,5)"], piles[6..]);
    }

    [Fact]
    public void Each_figure_is_known_by_its_address_and_asks_for_a_panel_with_a_picture() =>
        Assert.All(Figure.All, figure =>
        {
            PageModel model = Visit(Address.Of(Visit(figure.Link).Board));
            Exhibit exhibit = new(model.Board);
            Panel[] panels = [exhibit.Graph, .. exhibit.Shapes, .. exhibit.Extras];
            Assert.Equal(figure, exhibit.Figure);
            Assert.NotNull(panels.Single(panel => panel.Name == model.Sought).Picture);
        });

    [Theory]
    [InlineData(1, "(1,0;2,1)", "11 111 11")]
    [InlineData(2, "(1,0;1,2)", "01 101 11")]
    public void A_figure_of_topplings_is_stepped_through_and_shared(int number, string end, string coins)
    {
        PageModel stepped = Visit(Figure.All[number - 1].Link).After(Enumerable.Repeat(new ToppleNext(), 3));
        PageModel shared = Visit(Address.Of(stepped.Board));
        Assert.Equal(end, PileOf(shared));
        Assert.Equal(coins, Joined(shared.Board.Topplings.Select(Captions.Coins)));
        Assert.Equal(number, Figure.Of(shared.Board)?.Number);
        Assert.Null(Figure.Of(shared.After(new AddGrain(Vertex.Top(1))).Board));
    }

    [Fact]
    public void Figure_8_shows_the_padded_diagrams_and_their_difference()
    {
        Panel diff = new Exhibit(Visit(Figure.All[7].Link).Board).Extras.Single(panel => panel.Name == "diff");
        Assert.Equal(["F₂′ = F(3,3,4,4)", "F₁′ = F(0,1,1,4)", "Diff(F₁,F₂)"], diff.Frames.Select(frame => frame.Name));
        Assert.Equal([14, 6, 8], diff.Frames.Select(frame => frame.Svg.Markup.Split("class=\"cell\"").Length - 1));
    }
}
