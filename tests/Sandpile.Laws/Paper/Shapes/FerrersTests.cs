namespace Sandpile.Laws;

[Trait(Core, Core)]
public class FerrersTests
{
    [Theory]
    [InlineData("F(0)", 0, 0, "N", "")]
    [InlineData("F(0,0,0)", 0, 0, "NNN", "")]
    [InlineData("F(0,1,4)", 4, 5, "NENEEEN", "1 2 2 2")]
    [InlineData("F(1,1,3)", 3, 5, "ENNEEN", "0 2 2")]
    public void A_diagram_knows_its_columns_area_and_border(
        string text, int columns, long area, string border, string heights)
    {
        FerrersDiagram diagram = F(text);
        Assert.Equal((columns, area), (diagram.Columns, diagram.Area));
        Assert.Equal(border, Printer.Word(diagram.Border()));
        Assert.Equal(heights, Joined(diagram.BorderHeights()));
    }

    [Fact]
    public void An_empty_row_counts() => ComparesByContent(() => F("F(0,1,4)"), F("F(1,4)"), F("F(0,2,4)"));

    [Fact]
    public void Rows_that_are_no_diagram_are_refused()
    {
        const string Cause = "row 3 has 2 cells and the row below it 3";
        Assert.Equal("row 3", Refused(FerrersDiagram.Of(1, 3, 2), Condition.Sorted, Cause).Place);
        Refused(FerrersDiagram.Of(), Condition.InRange, "the number of rows is 0");
        Refused(FerrersDiagram.Of(-1, 0), Condition.InRange, "row 1 is -1");
        Refused(FerrersDiagram.Of(0, int.MaxValue), Condition.InRange, "the number of columns");
    }

    [Fact]
    public void Figure_3_shifts_and_then_adds() =>
        Assert.Equal("F(1,2,2) F(2,2,2)", Joined(Stages(FerrersPair<Stochastic>.Parse("(F(1,1,3),F(2,2,2))"))));

    [Fact]
    public void Figure_5_only_adds() =>
        Assert.Equal("F(1,2,3) F(2,2,3)", Joined(Stages(FerrersPair<Abelian>.Parse("(F(1,1,3),F(2,2,3))"))));

    [Fact]
    public void Shifts_come_before_Adds() =>
        Law.That<FerrersPair<Stochastic>>("Shifts first", pair => Literal.Rises(pair.Moves().Select(Rank)))
            .ShouldHold(Gens.FerrersPair<Stochastic>(12), Seed);

    [Fact]
    public void An_illegal_move_says_why()
    {
        FerrersDiagram diagram = F("F(1,1,3)");
        const string Shrinks = "Add(1) is not legal: after it, row 2 has 1 cells and the row below it 2";
        Refused(diagram.Apply(Move.Add(1)), Condition.LegalMove, Shrinks);
        Refused(diagram.Apply(Move.Shift(1, 3)), Condition.LegalMove, "a Shift moves a cell down");
        Refused(diagram.Apply(Move.Shift(3, 3)), Condition.LegalMove, "a Shift moves a cell down");
        Refused(diagram.Apply(Move.Add(4)), Condition.InRange, "the row is 4");
        Refused(diagram.Apply(Move.Shift(4, 2)), Condition.InRange, "the row is 4");
        Refused(diagram.Apply(Move.Shift(4, 0)), Condition.InRange, "the row is 0");
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(3, 1)]
    [InlineData(3, 3)]
    [InlineData(2, 4)]
    [InlineData(4, 3)]
    public void Compatibility_is_reachability_by_moves(int m, int n)
    {
        FerrersDiagram[] all = All(Families.FerrersDiagramsAtMost, m, n);
        Assert.All(all, first =>
        {
            Assert.Equal(Reachable(first, shifts: true), all.Where(first.IsCompatibleWith).ToHashSet());
            Assert.Equal(Reachable(first, shifts: false), all.Where(first.IsStronglyCompatibleWith).ToHashSet());
        });

        HashSet<FerrersDiagram> Reachable(FerrersDiagram first, bool shifts) =>
            Literal.Reachable(first, from => Literal.Moves(from, shifts, m).Select(move => F(move.Rows)));
    }

    [Fact]
    public void A_pair_that_fails_its_model_is_refused()
    {
        Assert.False(F("F(1,2)").IsCompatibleWith(F("F(2,2,2)")));
        Refused(FerrersPair<Stochastic>.Read("(F(1,2),F(2,2,2))"), Condition.SameSize, "2 rows and the second 3");
        Refused(FerrersPair<Stochastic>.Read("(F(1,2),F(1,3))"), Condition.InRange, "3 columns");
        Refused(
            FerrersPair<Stochastic>.Read("(F(1,2,3),F(1,1,3))"),
            Condition.Compatible,
            "not compatible: up to row 2 the first has 3 cells and the second only 2");
        Refused(
            FerrersPair<Abelian>.Read("(F(1,1,3),F(2,2,2))"),
            Condition.Compatible,
            "not strongly compatible: in row 3 the first has 3 cells and the second only 2");
    }

    [Theory]
    [InlineData("[2,1]", "[2,3,1]", Condition.SameSize, "column labels", "2 labels for 3 columns")]
    [InlineData("[2,1,3]", "[1,2,3,4]", Condition.SameSize, "row labels", "4 labels for 3 rows")]
    [InlineData("[0,1,3]", "[2,3,1]", Condition.Labelled, "column 1", "column 1 has label 0")]
    [InlineData("[2,1,4]", "[2,3,1]", Condition.Labelled, "column 3", "column 3 has label 4")]
    [InlineData("[2,1,3]", "[2,3,2]", Condition.Labelled, "row 3", "row 3 has label 2; use each")]
    [InlineData("[2,3,1]", "[2,3,1]", Condition.Labelled, "column 3", "column 3 has label 1 after 3")]
    [InlineData("[2,1,3]", "[3,2,1]", Condition.Labelled, "row 2", "row 2 has label 2 after 3")]
    public void Labels_are_a_permutation_that_rises_along_equal_lines(
        string columns, string rows, Condition condition, string place, string cause)
    {
        string text = $"(F(1,1,3){columns},F(2,2,3){rows})";
        Assert.Equal(place, Refused(LabelledFerrersPair<Abelian>.Read(text), condition, cause).Place);
    }

    [Fact]
    public void Labelled_pairs_compare_by_content() =>
        ComparesByContent(
            () => LabelledFerrersPair<Abelian>.Parse("(F(1,2)[1,2],F(1,2)[1,2])"),
            LabelledFerrersPair<Abelian>.Parse("(F(1,2)[2,1],F(1,2)[1,2])"),
            LabelledFerrersPair<Abelian>.Parse("(F(1,2)[1,2],F(1,2)[2,1])"),
            LabelledFerrersPair<Abelian>.Parse("(F(1,2)[1,2],F(2,2)[1,2])"));

    private static FerrersDiagram F(string text) => FerrersDiagram.Parse(text);

    private static int Rank(Move move) => move.IsShift ? 0 : 1;

    private static IEnumerable<FerrersDiagram> Stages<TModel>(FerrersPair<TModel> pair)
        where TModel : IModel =>
        pair.Moves().Running(pair.First, (diagram, move) => diagram.Apply(move).OrThrow()).Skip(1);
}
