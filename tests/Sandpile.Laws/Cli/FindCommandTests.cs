using static Sandpile.Laws.Asked;

namespace Sandpile.Laws;

public sealed class FindCommandTests
{
    // From FindStat.
    private const string Mp00229 = """
        [1,0,1,1,0,0] => [1,1,0,0,1,0]
        [1,1,0,0,1,0] => [1,0,1,1,0,0]
        [1,0,1,1,0,0,1,0] => [1,1,0,0,1,1,0,0]
        [1,1,0,0,1,1,0,0] => [1,0,1,1,0,0,1,0]
        [1,1,1,0,0,0,1,0] => [1,0,1,0,1,1,0,0]
        """;

    [Fact]
    public void Mp00229_is_found_from_FindStats_lines()
    {
        const string Route = "beta^-1 >> xi >> dyck";
        const string Json =
            $$"""{"route":"{{Route}}","statistic":null,"formula":"{{Route}}","matched":5,"agreement":"equal"}""";
        const string Warning = "sandpile: warning: weak, as the table is too small to trust: "
            + "a fit to 5 values is often chance, so give 64 or more\n";
        Assert.Equal(new(0, Json + "\n", Warning), ToolRun.Of("find --json", Mp00229));
    }

    [Fact]
    public void A_statistic_is_found_from_FindStats_lines_without_the_empty_word()
    {
        ToolRun run = ToolRun.Of("find", "[] => 0\n" + LinesOf(word => word.Peaks().Sum()));
        Assert.Equal(0, run.Status);
        Assert.Equal("beta^-1\tarea\tarea\t196\tequal", run.Lines[1]);
        Assert.Contains("line 1 is left out", run.Error);
    }

    [Theory]
    [InlineData("stat level", "phi\tarea\tarea - m - n")]
    [InlineData("stat delay --json", "phi >> half-turn\tbounce\tbounce")]
    [InlineData("map phi>>digamma --json", "phi >> digamma\t\tphi >> digamma")]
    public void What_stat_and_map_print_is_read_back(string command, string expected)
    {
        string piles = string.Join('\n', UpTo(Families.SortedRecurrent<Abelian>(), 6));
        Assert.Contains($"{expected}\t196\tequal", ToolRun.Of("find", ToolRun.Of(command, piles).Out).Lines);
    }

    [Fact]
    public void Noise_has_status_one_and_says_how_deep_it_looked()
    {
        Random random = new(1);
        ToolRun run = ToolRun.Of("find --depth 3", LinesOf(_ => random.Next(9)));
        Assert.Equal(new(1, "", "sandpile: none to depth 3, on 196 values\n"), run);
    }

    [Fact]
    public void A_mistyped_value_is_no_answer_but_is_named()
    {
        ToolRun run = ToolRun.Of("find --depth 2", LinesOf(w => $"{w}" == "110100" ? 7 : Statistics.DyckArea.Of(w)));
        const string Error = """
            sandpile: none to depth 2, on 196 values; a near miss, value = dyck-area, fits all but 1:
              110100 => 7, where it gives 2

            """;
        Assert.Equal(new(1, "", Error), run);
    }

    [Fact]
    public void A_formula_with_a_positive_term_needs_no_guard_against_spreadsheets() => Assert.Equal(
        "id\tdyck-height\tm + n - dyck-height\t196\tequal",
        ToolRun.Of("find", LinesOf(w => w.M + w.N - Statistics.DyckHeight.Of(w))).Lines[1]);

    [Fact]
    public void Equidistribution_is_no_answer_and_survives_a_table_cut_short()
    {
        Dictionary<Polyomino, long> shuffled = Shuffled(p => Statistics.DyckArea.Of(Bijections.Beta.To(p)), Size);
        IEnumerable<string> lines = shuffled.OrderBy(row => Size(row.Key)).Select(row => $"{row.Key}\t{row.Value}");
        ToolRun run = ToolRun.Of("find --depth 2", string.Join('\n', lines.SkipLast(50)));
        Assert.Equal(1, run.Status);
        Assert.Contains("xi >> dyck\tdyck-area\tdyck-area\t64\tequidistributed", run.Lines);

        static object Size(Polyomino p) => p.M + p.N;
    }

    [Fact]
    public void To_settles_values_that_are_both_numbers_and_Dyck_words()
    {
        string lines = LinesOf(_ => 10);
        Assert.Equal(1, ToolRun.Of("find", lines).Status);
        Assert.Equal("id\t\t10\t196\tequal", ToolRun.Of("find --to number", lines).Lines[1]);
    }

    [Theory]
    [InlineData("10 => 0\n1010 => 0\n1100 => 1", 1, "too small")]
    [InlineData("1100 => 1\n\n# a note\n[1,1,0,0] => 2", 2, "line 1 is 1100 => 1, and line 4 is [1,1,0,0] => 2")]
    [InlineData("1100 => 1\n1010 => 1/2", 2, "line 2: the value '1/2' is not a whole number")]
    [InlineData("1100 => NE|EN\n1010 => NE|EX", 2, "line 2, column")]
    [InlineData("1100 => 1\nNE|EN => 2", 2, "line 2 has the kind polyomino, and line 1 has the kind dyck")]
    [InlineData("1100 => 1\n1001 => 2", 2, "line 2")]
    [InlineData("(2,0,2;3,2,2) => 1", 2, "add --sort")]
    [InlineData("1100", 2, "expected OBJECT => VALUE")]
    [InlineData("", 2, "no values")]
    public void A_table_that_cannot_be_explained_says_why(string input, int status, string cause) =>
        Assert.Equal("", ToolRun.Of("find", input).Refuses(status, cause).Out);

    private static string LinesOf(Func<DyckWord, long> value) =>
        string.Join('\n', UpTo(DyckWords, 6).Select(word => $"[{string.Join<char>(',', $"{word}")}] => {value(word)}"));
}
