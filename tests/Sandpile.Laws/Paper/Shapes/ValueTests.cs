using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Laws;

/// <summary>What every configuration and shape has in common.</summary>
[Trait(Core, Core)]
public class ValueTests
{
    private static readonly FerrersPair<Abelian> Pair = FerrersPair<Abelian>.Parse("(F(1,2),F(2,2))");

    [Fact]
    public void A_value_does_not_share_the_array_it_was_made_from()
    {
        long[] heights = [1, 1];
        int[] rows = [1, 2];
        bool[] letters = [true, false];
        MotzkinStep[] steps = [MotzkinStep.Up, MotzkinStep.Down];
        LatticeStep[] upper = [North, East];
        object[] values =
        [
            Configuration.Of(heights, heights).OrThrow(),
            FerrersDiagram.Of(rows).OrThrow(),
            DyckWord.Of(letters).OrThrow(),
            MotzkinPath.Of(steps).OrThrow(),
            Polyomino.Of(upper, [East, North]).OrThrow(),
            LabelledFerrersPair<Abelian>.Of(Pair, rows, rows).OrThrow(),
        ];
        heights[0] = 9;
        rows[0] = 9;
        letters[0] = false;
        steps[0] = MotzkinStep.Down;
        upper[0] = East;
        Assert.Equal("(1,1;1,1) F(1,2) 10 UD NE|EN (F(1,2)[1,2],F(2,2)[1,2])", Joined(values));
    }

    [Fact]
    public void A_value_can_be_made_from_a_list_or_any_other_sequence()
    {
        List<int> rows = [1, 2];
        List<LatticeStep> upper = [North, East];
        object[] values =
        [
            Configuration.Of(rows, rows.ToArray()).OrThrow(),
            Configuration.Of(new List<long> { 3 }, rows.Select(row => 2L * row)).OrThrow(),
            FerrersDiagram.Of(rows).OrThrow(),
            DyckWord.Of(rows.Select(row => row == 1)).OrThrow(),
            MotzkinPath.Of(new List<MotzkinStep> { MotzkinStep.Up, MotzkinStep.Down }).OrThrow(),
            Polyomino.Of(upper, upper.OrderDescending()).OrThrow(),
            LabelledFerrersPair<Abelian>.Of(Pair, rows, rows).OrThrow(),
        ];
        Assert.Equal("(1,2;1,2) (3;2,4) F(1,2) 10 UD NE|EN (F(1,2)[1,2],F(2,2)[1,2])", Joined(values));
    }

    [Fact]
    public void Every_default_is_the_one_object_of_the_smallest_size()
    {
        object[] piles =
        [
            default(Configuration), default(StableConfiguration), default(Recurrent<Abelian>),
            default(SortedRecurrent<Stochastic>), default(GroupElement),
        ];
        object[] shapes =
        [
            default(FerrersDiagram), default(FerrersPair<Abelian>), default(LabelledFerrersPair<Stochastic>),
            default(Polyomino), default(MotzkinPath), default(DyckWord),
        ];
        Assert.Equal("(;0) (;0) (;0) (;0) (;0)", Joined(piles));
        Assert.Equal("F(0) (F(0),F(0)) (F(0)[],F(0)[1]) NE|EN ε 10", Joined(shapes));
        Assert.Equal(default, (Bijections.Phi >> Bijections.Xi >> Bijections.Dyck).To(default));
        Assert.Equal(default, Abelian.LabelledPsi.To(default));
    }

    [Fact]
    public void No_public_value_has_a_setter_for_with_to_use() =>
        Assert.Empty(
            from type in typeof(Configuration).Assembly.GetExportedTypes()
            where type != typeof(Sides) && type != typeof(Counterexample)
            from property in type.GetProperties()
            where property.DeclaringType == type && property.SetMethod?.IsPublic == true
            select property);

    // Every map keeps m + n, but the transpose, digamma, β and zeta move it from one side to the other.
    [Theory]
    [InlineData(100_000_000, 1)]
    [InlineData(100_000_000, 100_000_000)]
    [InlineData(0, 200_000_000)]
    [InlineData(199_999_999, 1)]
    public void A_size_that_is_allowed_is_allowed_however_a_map_shares_it_out(int m, int n)
    {
        Assert.Null(Limits.CheckSize(m, n));
        Assert.Null(Limits.CheckSize(n - 1, m + 1));
        Assert.Null(Limits.CheckSize(0, m + n));
        Assert.Null(Limits.CheckSize(m + n - 1, 1));
    }

    [Fact]
    public void A_shape_whose_image_would_be_too_large_is_itself_refused()
    {
        const string Cause = "m + n is 200000001";
        FerrersDiagram longest = FerrersDiagram.Of(200_000_000).OrThrow();
        FerrersDiagram fitting = FerrersDiagram.Of(199_999_999).OrThrow();
        Refused(Polyomino.OfColumns((0, 1), (0, 200_000_000)), Condition.InRange, Cause);
        Refused(FerrersPair<Abelian>.Of(longest, longest), Condition.InRange, Cause);
        Assert.Equal(199_999_999, FerrersPair<Abelian>.Of(fitting, fitting).OrThrow().M);
    }
}
