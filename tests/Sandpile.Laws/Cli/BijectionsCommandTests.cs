namespace Sandpile.Laws;

public class BijectionsCommandTests
{
    private const string Swap = "bijections --carry area,bounce=bounce,area";

    [Fact]
    public void Each_size_has_a_row()
    {
        ToolRun run = ToolRun.Of($"{Swap} --size 6 --involution");
        Assert.Equal((0, "size\tobjects\tsolutions\tforced"), (run.Status, run.Lines[0]));
        Assert.Equal(["4\t14\t1\t14", "5\t42\t8\t32", "6\t132\t530841600\t56"], run.Lines[4..]);
    }

    [Fact]
    public void A_long_count_is_rounded_in_a_table_and_whole_in_JSON()
    {
        // The sizes (m, n) with m + n = 6 have 1, 15, 50, 50, 15 and 1 polyominoes, and (15!·50!)² is 1.5818·10^153.
        Assert.Equal("6\t132\t1.582e153\t2", ToolRun.Of("bijections --size 6").Lines[^1]);
        Assert.Matches("\"solutions\":\"15817\\d{149}\"", ToolRun.Of("bijections --size 6 --json").Lines[^1]);
    }

    [Fact]
    public void The_table_ends_at_the_first_size_with_no_solution()
    {
        ToolRun run = ToolRun.Of($"{Swap} --size 6 --commute half-turn").Refuses(1, "none, at size 3: at (1,2)");
        Assert.Equal(["1\t1\t1\t1", "2\t2\t1\t2", "3\t5\t0\t0"], run.Lines[1..]);
    }

    [Fact]
    public void The_forced_values_go_into_find()
    {
        ToolRun forced = ToolRun.Of("bijections --size 7 --carry area,bounce=area,bounce --forced");
        Assert.Equal("NE|EN => NE|EN", forced.Lines[0]);
        Assert.StartsWith("id\t", ToolRun.Of("find", forced.Out).Lines[1]);
    }

    [Theory]
    [InlineData("bijections", "--size S is missing")]
    [InlineData("bijections --size 3 --carry area", "as many statistics on each side of =")]
    [InlineData("bijections --size 3 --carry area=size", "has a statistic 'size'")]
    [InlineData("bijections --size 3 --commute zeta", "beta >> zeta >> beta^-1")]
    [InlineData("bijections --size 30", "--budget")]
    public void A_bad_call_is_refused(string command, string cause) => ToolRun.Of(command).Refuses(2, cause);
}
