using LanguageExt;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>The worked examples of Selig and Zhu.</summary>
[Trait(Core, Core)]
public class PaperExampleTests
{
    [Fact]
    public void A_query_narrows_a_text_and_a_composite_maps_it()
    {
        Either<Violation, MotzkinPath> path =
            from c in Configuration.Read("(2,2,2,4,4; 2,3,4,5,5)")
            from r in Abelian.SortedRecurrent(c)
            select (Abelian.Psi >> Diff >> Xi).To(r);

        Iso<MotzkinPath, SortedRecurrent<Abelian>> back = (Phi >> Xi).Inverse;
        Assert.Equal("UUDH^EDUH^NH^ED", $"{path.OrThrow()}");
        Assert.Equal("(2,2,2,4,4;2,3,4,5,5)", $"{back.To(path.OrThrow())}");
    }

    [Fact]
    public void Example_3_3_and_Figure_3() => Maps(Stochastic.Psi, "(0,2,2;2,2,2)", "(F(1,1,3),F(2,2,2))");

    [Fact]
    public void Remark_3_5() => Maps(Stochastic.LabelledPsi, "(2,0,2;3,2,2)", "(F(1,1,3)[2,1,3],F(2,2,3)[2,3,1])");

    [Fact]
    public void Example_4_5_and_Figure_5() => Maps(Abelian.Psi, "(0,2,2;2,2,3)", "(F(1,1,3),F(2,2,3))");

    [Fact]
    public void Example_4_7_and_Figure_7()
    {
        Maps(Phi, "(0,1,2,2;2,4,4)", "NENENEEE|EEENEENN");
        Maps(Abelian.Psi, "(0,1,2,2;2,4,4)", "(F(1,2,4),F(2,4,4))");
    }

    [Fact]
    public void Example_4_8_and_Figure_8() => Maps(Diff, "(F(1,1,3),F(2,2,3))", "NENNEEE|EEENNEN");

    [Fact]
    public void Example_4_10_and_Figure_9() => Maps(Xi, "NNNEEENNEEE|EEENENENENN", "UUDH^EDUH^NH^ED");

    [Fact]
    public void Examples_4_13_and_4_15() => Maps(Direct, "(2,2,2,4,4;2,3,4,5,5)", "UUDH^EDUH^NH^ED");

    [Fact]
    public void Figure_9_as_a_Dyck_word() => Maps(Dyck, "UUDH^EDUH^NH^ED", "11111001000110110000");

    [Fact]
    public void The_symmetries_of_Figure_8()
    {
        Maps(HalfTurn, "NENNEEE|EEENNEN", "NENNEEE|EEENNEN");
        Maps(HalfTurn, "NENENEEE|EEENEENN", "NNEENEEE|EEENENEN");
        Maps(Transpose, "NENNEEE|EEENNEN", "NNNEENE|ENEENNN");
    }

    [Theory]
    [InlineData("(0,1,2,2;2,4,4)", 9)]
    [InlineData("(2,2,2,4,4;2,3,4,5,5)", 17)]
    [InlineData("(4,2,4,2,2;5,3,2,5,4)", 17)]
    public void Delay_is_what_burning_by_hand_gives(string text, long delay) =>
        Assert.Equal(delay, Abelian.Delay(Recurrent<Abelian>.Parse(text)));

    private static void Maps<A, B>(Iso<A, B> iso, string value, string image)
        where A : IParsable<A>
        where B : IParsable<B>
    {
        foreach (Iso<A, B> map in new[] { iso, iso.Definition ?? iso })
        {
            Assert.Equal(B.Parse(image, null), map.To(A.Parse(value, null)));
            Assert.Equal(A.Parse(value, null), map.From(B.Parse(image, null)));
        }
    }
}
