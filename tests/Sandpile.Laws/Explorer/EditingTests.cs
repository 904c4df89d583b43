using Sandpile.Explorer;
using static Sandpile.Explorer.Message;
using static Sandpile.Laws.Visits;

namespace Sandpile.Laws;

public class EditingTests
{
    [Theory]
    [InlineData("(0,2,2;2,2,3)")]
    [InlineData("(F(1,1,3),F(2,2,3))")]
    [InlineData("NENNEEE|EEENNEN")]
    [InlineData("H^EUH^NDH^E")]
    public void Any_kind_of_object_is_read(string text) =>
        Assert.Equal("(0,2,2;2,2,3)", PileOf(Visit("?c=(;0)", new Enter(text))));

    [Theory]
    [InlineData("(0,2;2,x)")]
    [InlineData("<b>bold</b>")]
    [InlineData("")]
    public void Bad_text_gets_the_message_of_the_library_and_stays_in_its_field(string text)
    {
        PageModel model = Visit("", new Enter(text), new Point(Vertex.Top(1)), new Tick());
        Assert.Equal(Notation.Read(text).Match(Right: _ => "", Left: refusal => $"{refusal}"), $"{model.Refusal}");
        Assert.Equal((text, Board.First), (model.Draft, model.Board));
        Assert.True(model.After(new Enter("1100")) is { Refusal: null, Draft: null });
    }

    [Fact]
    public void Undo_and_redo_walk_the_changes_and_a_new_change_drops_the_future()
    {
        PageModel model = Visit("?c=(1;0)", new AddGrain(Vertex.Bottom(1)), new Sort(), new Enter("?"), new Clear());
        Assert.Equal("(0;0)", PileOf(model));
        Assert.Equal("(1;1)", PileOf(model.After(new Undo())));
        Assert.Equal("(1;0)", PileOf(model.After(new Undo(), new Undo(), new Undo())));
        Assert.Equal("(1;1)", PileOf(model.After(new Undo(), new Undo(), new Redo())));
        Assert.Equal("(2;1)", PileOf(model.After(new Undo(), new AddGrain(Vertex.Top(1)), new Redo())));
    }

    [Fact]
    public void Random_draws_differ_and_are_recurrent_in_the_chosen_model()
    {
        Assert.Equal(All(Families.SortedRecurrent<Abelian>(), 2, 2).Length, Drawn("").Count(c => c.IsSorted));
        Assert.All(Drawn(""), c => Assert.True(Abelian.Explain(c).IsRecurrent));
        Assert.Contains(Drawn("?model=stochastic"), c => !Abelian.Explain(c).IsRecurrent);

        static IEnumerable<Configuration> Drawn(string address) => Enumerable.Range(0, 100)
            .Running(Visit(address), (model, _) => model.After(new DrawAtRandom("2", "2")))
            .Skip(1)
            .Select(model => model.Board.Pile)
            .Distinct();
    }

    [Theory]
    [InlineData("20", "21", "at most 40 vertices")]
    [InlineData("2147483647", "2147483647", "at most 40 vertices")]
    [InlineData("-1", "3", "m is -1")]
    [InlineData("3", "0", "n is 0")]
    [InlineData("", "3", "not a whole number")]
    public void A_bad_size_is_refused(string m, string n, string cause) =>
        Says(cause, Visit("", new DrawAtRandom(m, n)).Refusal);

    [Fact]
    public void A_large_object_or_text_is_refused()
    {
        Says("at most 40 vertices", Visit("", new Enter(new string('1', 41) + new string('0', 41))).Refusal);
        Says("at most 2000", Visit("", new Enter(new string('1', 1_000_000))).Refusal);
    }

    [Theory]
    [InlineData("(F(199999999),F(199999999))", "at most 40 vertices")]
    [InlineData("(F(0,99999999),F(9,99999999))", "at most 40 vertices")]
    [InlineData("(F(199999999)[1],F(199999999)[1])", "1 labels for 199999999 columns")]
    public void A_short_text_for_a_huge_object_is_refused_before_it_is_built(string text, string cause)
    {
        const long FarLessThanItsHeights = 10_000_000;
        long before = GC.GetAllocatedBytesForCurrentThread();
        Says(cause, Visit($"?c={text}").Refusal);
        Says(cause, Visit("", new Enter(text)).Refusal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, FarLessThanItsHeights);
    }

    [Fact]
    public void A_map_acts_on_the_kind_that_it_starts_from()
    {
        PageModel transposed = Visit("?c=(2,0,2;3,2,2)", new ApplyMap("transpose"));
        Assert.Equal("NNNEENE|ENEENNN", Notation.Write(transposed.Board.Pile, Kind.Polyomino).OrThrow());
        DyckWord image = Bijections.Zeta.To(DyckWord.Parse("11010010"));
        Assert.Equal(Notation.Read($"{image}").OrThrow(), Visit("?c=11010010", new ApplyMap("zeta")).Board.Pile);
    }

    [Fact]
    public void Every_map_on_offer_moves_the_pile_and_its_inverse_brings_it_back()
    {
        PageModel start = Visit("?c=(2,2,2,4,4;2,3,4,5,5)");
        Assert.NotEmpty(Maps.Offered);
        Assert.All(Maps.Offered, map =>
        {
            PageModel moved = start.After(new ApplyMap($"{map}"));
            Assert.NotEqual(start.Board.Pile, moved.Board.Pile);
            Assert.Equal(start.Board.Pile, moved.After(new ApplyMap($"{map}^-1")).Board.Pile);
        });
    }

    [Theory]
    [InlineData("?c=(0,0;0,0)", "transpose", "recurrent")]
    [InlineData("", "nonesuch", "no map 'nonesuch'")]
    public void A_map_that_does_not_apply_says_why(string address, string route, string cause) =>
        Says(cause, Visit(address, new ApplyMap(route)).Refusal);
}
