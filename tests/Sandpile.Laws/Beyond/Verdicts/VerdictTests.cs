namespace Sandpile.Laws;

public class VerdictTests
{
    [Theory]
    [InlineData("(9,0;0,0)", "(0,9;0,0)")]
    [InlineData("(0,1;0,2)", "(1,0;0,2)")]
    [InlineData("(0,1;0,2)", "(0,1;2,0)")]
    [InlineData("(0,1;1,2)", "(1,0;2,2)")]
    [InlineData("(0,1;1,2)", "(0,1;0,2)")]
    public void Verdicts_compare_by_their_evidence(string one, string other)
    {
        ComparesByContent(() => Abelian.Explain(Pile(one)), Abelian.Explain(Pile(other)));
        ComparesByContent(() => Stochastic.Explain(Pile(one)), Stochastic.Explain(Pile(other)));
        Assert.True(Abelian.Explain(Pile(one)) == Abelian.Explain(Pile(one)));
        Assert.True(Abelian.Explain(Pile(one)) != Abelian.Explain(Pile(other)));
    }

    [Fact]
    public void A_law_that_gives_verdicts_holds() => Law
        .Agree("the same verdict", (StableConfiguration c) => Abelian.Explain(c), c => Abelian.Explain(c))
        .Over(Families.Stable)
        .ShouldHoldUpTo(2, 2);
}
