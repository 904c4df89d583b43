using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Laws;

[Trait(Core, Core)]
public class PathTests
{
    // Area, bounce(0) and to_dyck_word() are from SageMath 9.5.
    [Theory]
    [InlineData("NENENEEE|EEENEENN", 4, 3, 10, 11, "11011001110000")]
    [InlineData("NNNEEENNEEE|EEENENENENN", 5, 5, 18, 13, "11111001000110110000")]
    [InlineData("NE|EN", 0, 1, 1, 1, "10")]
    public void A_polyomino_has_the_statistics_that_SageMath_gives_it(
        string text, int m, int n, long area, long bounce, string dyck)
    {
        Polyomino p = Polyomino.Parse(text);
        Assert.Equal((m, n, area, bounce), (p.M, p.N, p.Area, p.Bounce));
        Assert.Equal(dyck, $"{(Bijections.Xi >> Bijections.Dyck).To(p)}");
    }

    [Fact]
    public void Figure_8_has_its_cells_and_diagonal_distances()
    {
        Polyomino p = Polyomino.Parse("NENNEEE|EEENNEN");
        Assert.Equal("(0, 0) (1, 0) (2, 0) (1, 1) (2, 1) (1, 2) (2, 2) (3, 2)", Joined(p.Cells()));
        Assert.Equal("1 1 2 2 1 1", Joined(p.DiagonalDistances()));
    }

    [Fact]
    public void Area_is_the_number_of_cells_and_the_sum_of_the_diagonal_distances() =>
        Law.Agree<Polyomino, (long, long)>(
            "area",
            p => (p.Area, p.Area),
            p => (p.Cells().Distinct().Count(), p.DiagonalDistances().Sum()))
            .ShouldHold(Gens.Polyomino(), Seed);

    [Fact]
    public void Figure_9_has_its_heights_and_area()
    {
        MotzkinPath path = MotzkinPath.Parse("UUDH^EDUH^NH^ED");
        Assert.Equal((5, 5, "0 1 2 1 1 0 1 1 1 0", 8), (path.M, path.N, Joined(path.Heights()), path.Area));
    }

    [Theory]
    [InlineData("NENE|ENEN", Condition.Path, "step 2", "the paths touch after step 2")]
    [InlineData("EN|NE", Condition.Path, "step 1", "the upper path is below the lower after step 1")]
    [InlineData("NNE|EEE", Condition.Path, "step 3", "still 2 apart after step 3")]
    [InlineData("NE|EEN", Condition.SameSize, "paths", "2 steps and the lower 3")]
    [InlineData("N|N", Condition.Path, "paths", "the smallest polyomino")]
    public void Paths_that_are_no_polyomino_are_refused(string text, Condition condition, string place, string cause) =>
        Assert.Equal(place, Refused(Polyomino.Read(text), condition, cause).Place);

    [Theory]
    [InlineData("D", "below the axis at step 1")]
    [InlineData("DU", "below the axis at step 1")]
    [InlineData("UDD", "below the axis at step 3")]
    [InlineData("UU", "ends at height 2")]
    public void Words_that_are_no_Motzkin_path_are_refused(string text, string cause) =>
        Refused(MotzkinPath.Read(text), Condition.Path, cause);

    [Fact]
    public void Words_that_are_no_Dyck_word_are_refused()
    {
        Refused(DyckWord.Read("1001"), Condition.Path, "more zeros than ones by letter 3");
        Refused(DyckWord.Read("1110"), Condition.Path, "2 more ones");
        Refused(DyckWord.Of(), Condition.NonEmpty);
    }

    [Fact]
    public void A_number_cast_to_a_step_is_refused()
    {
        Refused(MotzkinPath.Of((MotzkinStep)4), Condition.InRange, "step 1");
        Refused(Polyomino.Of([North, (LatticeStep)2], [East, North]), Condition.InRange, "step 2");
        Refused(Polyomino.Of([North, East], [(LatticeStep)2, North]), Condition.InRange, "step 1");
    }

    [Fact]
    public void A_Dyck_word_reads_its_size_off_its_letters()
    {
        DyckWord word = DyckWord.Parse("11011001110000");
        Assert.Equal((4, 3), (word.M, word.N));
    }

    [Fact]
    public void Paths_compare_by_content()
    {
        Polyomino[] others = [Polyomino.Parse("NENE|EENN"), Polyomino.Parse("NNEE|ENEN")];
        ComparesByContent(() => Polyomino.Parse("NNEE|EENN"), others);
        ComparesByContent(() => MotzkinPath.Parse("HEHN"), MotzkinPath.Parse("HNHE"), default);
        ComparesByContent(() => DyckWord.Parse("1100"), DyckWord.Parse("1010"), default);
    }
}
