using Sandpile.Explorer;
using static Sandpile.Explorer.Message;
using static Sandpile.Laws.Visits;

namespace Sandpile.Laws;

public class AddressTests
{
    [Theory]
    [InlineData("?c=(0,2,2;2,2,3)")]
    [InlineData("?c=(;0)&seed=-4")]
    [InlineData("?c=(2,1;0,2)&model=stochastic&p=1/3&seed=7&show=dag")]
    [InlineData("?c=(2,1;0,2)&show=topplings&show=diff")]
    [InlineData("?c=(5,4,3;4,4,4)&model=stochastic&topple=b3,t1,t2")]
    [InlineData("?c=(2,0,2;3,2,2)&map=beta+%3e%3e+zeta")]
    public void An_address_is_written_as_it_is_read(string address) =>
        Assert.Equal(address, Address.Of(Visit(address).Board));

    [Theory]
    [InlineData("?c=%280%2C2%2C2%3B2%2C2%2C3%29")]
    [InlineData("?from=mail&c=(0,+2,+2;+2,+2,+3)")]
    [InlineData("?c=NENNEEE%7CEEENNEN")]
    public void Escapes_and_strange_keys_do_no_harm(string address) =>
        Assert.Equal(Pile("(0,2,2;2,2,3)"), Address.Read(address).OrThrow().Pile);

    [Theory]
    [InlineData("?c=(0,2", "column")]
    [InlineData("?model=other", "abelian or stochastic")]
    [InlineData("?p=2", "p is 2")]
    [InlineData("?seed=x", "the seed is 'x'")]
    [InlineData("?topple=t1,x2", "'x2' names no vertex")]
    [InlineData("?topple=t1", "topples only with")]
    [InlineData("?topple=b9", "9")]
    [InlineData("?map=nonesuch", "no map 'nonesuch'")]
    public void A_bad_address_opens_the_first_board_and_says_why(string address, string cause)
    {
        Assert.Equal(Board.First, Visit(address).Board);
        Says(cause, Visit(address).Refusal);
    }

    [Theory]
    [InlineData("?c=(2,1;0,2)&p=0", "(2,1;0,2)", "p is 0")]
    [InlineData("?c=(999999999;0)&show=topplings", "(999999999;0)", "topplings")]
    public void A_fault_elsewhere_in_an_address_leaves_its_pile_in_the_field_and_the_pictures(
        string address, string pile, string cause)
    {
        PageModel model = Visit(address);
        Assert.Equal((pile, null), (PileOf(model), model.Draft));
        Says(cause, model.Refusal);
    }

    [Theory]
    [InlineData("?c=(2,1;0,2)&show=topplings", "(1,0;2,1)")]
    [InlineData("?c=(2,1;0,2)&model=stochastic&seed=10&show=topplings", "(1,0;1,2)")]
    [InlineData("?c=(F(1,1,3),F(2,2,3))", "(0,2,2;2,2,3)")]
    public void An_address_from_release_1_1_0_opens_the_same_pile(string address, string pile) =>
        Assert.Equal(pile, PileOf(Visit(address)));

    [Fact]
    public void An_avalanche_that_is_reopened_half_way_meets_the_same_coins()
    {
        PageModel stepped = Visit("?c=(5,4,3;4,4,4)&model=stochastic").After(Enumerable.Repeat(new ToppleNext(), 3));
        PageModel reopened = Visit(Address.Of(stepped.Board));
        Assert.Equal(stepped.Board.Topplings, reopened.Board.Topplings);
        Assert.Equal("(2,2,1;3,3,2)", PileOf(stepped.After(new Stabilise())));
        Assert.Equal("(2,2,1;3,3,2)", PileOf(reopened.After(new Stabilise())));
        Assert.Equal(stepped, stepped.After(new ChooseModel(true)));
    }

    [Fact]
    public void A_link_can_hold_as_many_topplings_as_can_be_made_by_hand()
    {
        PageModel heap = Visit("?c=(;0,0,0,0,0,0,0,0,0,600)").After(Enumerable.Repeat(new ToppleNext(), 501));
        Says("at most 500 topplings one by one", heap.Refusal);
        Assert.Equal(heap.Board.Topplings, Visit(Address.Of(heap.Board)).Board.Topplings);
    }
}
