namespace Sandpile.Laws;

[Trait(Core, Core)]
public class NarrowingTests
{
    [Theory]
    [InlineData("(3,0,0;0,0,0)", Condition.Stable, "top vertex 1", "holds 3 grains; stable means at most 2")]
    [InlineData("(0,0,0;4,0,0)", Condition.Stable, "bottom vertex 1", "holds 4 grains; stable means at most 3")]
    [InlineData("(2,0,2;2,2,2)", Condition.Recurrent, "row 3", "not recurrent in the abelian model")]
    [InlineData("(2,0,2;3,2,2)", Condition.Sorted, "top vertex 2", "holds 0 grains, and the one before it 2")]
    [InlineData("(0,2,2;2,3,2)", Condition.Sorted, "bottom vertex 3", "holds 2 grains, and the one before it 3")]
    public void Narrowing_names_the_first_condition_that_fails(
        string text, Condition condition, string place, string cause) =>
        Assert.Equal(place, Refused(Abelian.SortedRecurrent(Pile(text)), condition, cause).Place);

    [Fact]
    public void Each_model_gives_its_own_inequality_and_the_numbers_in_it()
    {
        const string Height = "abelian model: at j = 3, the j-th lowest bottom height is 2, below k_j = 3";
        const string Sum = "stochastic model: at j = 2, the j lowest bottom heights sum to 2, below k_1 + … + k_j = 3";
        Violation abelian = Refused(Abelian.Recurrent(Pile("(0,2,2;2,2,2)")), Condition.Recurrent, Height);
        Violation stochastic = Refused(Stochastic.Recurrent(Pile("(0,1,2;1,1,3)")), Condition.Recurrent, Sum);
        Assert.Equal("3 2 3", Joined(abelian.Numbers));
        Assert.Equal("2 2 3", Joined(stochastic.Numbers));
    }

    [Fact]
    public void Narrowing_keeps_the_heights()
    {
        Recurrent<Abelian> c = Abelian.Recurrent(Pile("(2,0,2;3,2,2)")).OrThrow();
        Assert.Equal(("2 0 2", "3 2 2"), (Joined(c.Top), Joined(c.Bottom)));
        Assert.Equal((3, 3, 2), (c.M, c.N, c.Level));
        Assert.Equal("(0,2,2;2,2,3)", $"{c.Sorted().Recurrent}");
    }

    [Fact]
    public void Widening_is_implicit()
    {
        Recurrent<Abelian> c = Abelian.Recurrent(Pile("(2,0,2;3,2,2)")).OrThrow();
        Assert.True(Stochastic.IsRecurrent(c));
        Assert.True(Stochastic.IsRecurrent(c.Sorted()));
        Assert.Equal(9, Abelian.Delay(c.Sorted()));
    }
}
