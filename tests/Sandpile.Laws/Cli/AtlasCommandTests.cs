namespace Sandpile.Laws;

public sealed class AtlasCommandTests
{
    // The Dyck words' values are FindStat's, and the polyomino's were computed from the definitions.
    [Theory]
    [InlineData("map zeta 11001100", "11010100")]
    [InlineData("map zeta^-1 [1,1,0,1,0,1,0,0]", "11001100")]
    [InlineData("map beta^-1>>xi>>dyck 11100010", "10101100")]
    [InlineData("map digamma NENNEEE|EEENNEN", "NNNNEEE|ENENENN")]
    [InlineData("map phi>>beta (2,0,2;3,2,2) --sort", "101110100010")]
    [InlineData("map id (9,1;0)", "(9,1;0)")]
    [InlineData("map zeta 110010 --json", """{"object":"110010","image":"110100"}""")]
    [InlineData("stat area,bounce,dinv NENNEEE|EEENNEN", "object\tarea\tbounce\tdinv\nNENNEEE|EEENNEN\t8\t9\t7")]
    [InlineData("stat dyck-bounce,dyck-dinv 11001100", "object\tdyck-bounce\tdyck-dinv\n11001100\t2\t3")]
    [InlineData("stat dyck-major-index UDUDUD", "object\tdyck-major-index\n101010\t6")]
    [InlineData("stat level,dinv (2,0,2;3,2,2) --json", """{"object":"(2,0,2;3,2,2)","level":2,"dinv":7}""")]
    [InlineData("stat level (1,1;1,1)", "object\tlevel\n(1,1;1,1)\t0")]
    [InlineData("map Mp00030 11001100", "11010100")]
    [InlineData("map mp00030^-1>>beta^-1>>beta 11010100", "11001100")]
    [InlineData("stat St000005,st000006 11001100", "object\tdyck-bounce\tdyck-dinv\n11001100\t2\t3")]
    [InlineData("count 1 2 --sorted --by dinv", "dinv\tcount\n3\t2\n4\t1")]
    [InlineData("count 1 2 --sorted --by area --level 1", "area\tcount\n4\t1")]
    [InlineData("count 1 2 --by area --level 9", "area\tcount")]
    public void A_command_prints(string command, string expected) =>
        Assert.Equal(new(0, expected + "\n", ""), ToolRun.Of(command));

    [Theory]
    [InlineData("map xi>>zeta NE|EN", 2, "xi ends at motzkin, and zeta starts from dyck")]
    [InlineData("map transpose 1100", 2, "the object's is dyck, and transpose starts from polyomino")]
    [InlineData("map zeta 1102", 2, "expected '1' or '0'")]
    [InlineData("map zetta 1100", 2, "there is no map 'zetta'")]
    [InlineData("map phi (2,0,2;3,2,2)", 1, "add --sort")]
    [InlineData("stat level (0;0,0)", 1, "not recurrent")]
    [InlineData("stat level,area (1,1;1,1)", 1, "not recurrent")]
    [InlineData("map Mp00001 1100", 2, "there is no map 'Mp00001'")]
    [InlineData("stat St000012,dyck-area 1100", 2, "each once")]
    [InlineData("stat area,dyck-area UUDD", 2, "both a Motzkin path and a Dyck word")]
    [InlineData("stat dyck-area,area UUDD", 2, "both a Motzkin path and a Dyck word")]
    [InlineData("stat areas 1100", 2, "give any of level, delay, area")]
    [InlineData("count 2 2 --by dinv,dinv", 2, "each once")]
    [InlineData("count 2 2 --by dinv --model ssm", 2, "has only level")]
    public void A_refusal_names_its_cause(string command, int status, string cause) =>
        ToolRun.Of(command).Refuses(status, cause);

    [Fact]
    public void Every_line_of_the_atlas_names_something_that_map_or_stat_takes()
    {
        string[][] rows = [.. ToolRun.Of("atlas").Lines.Skip(1).Select(line => line.Split('\t'))];
        Assert.Contains(["zeta", "dyck", "dyck", "Mp00030"], rows);
        foreach (string[] row in rows)
        {
            string given = ToolRun.Of($"convert (0,2,2;2,2,3) --to {row[1]}").Out;
            Assert.Equal(0, ToolRun.Of($"{(row[2] == "number" ? "stat" : "map")} {row[0]}", given).Status);
        }
    }

    [Fact]
    public void Count_by_every_statistic_at_once_tallies_what_stat_prints()
    {
        string names = string.Join(',', Atlas.Standard.Statistics.Select(statistic => statistic.Name));
        IEnumerable<string> measured = ToolRun.Of($"stat {names}", ToolRun.Of("list 2 3").Out).Lines.Skip(1);
        var expected = measured.CountBy(row => row.Split('\t', 2)[1]).Select(c => $"{c.Key}\t{c.Value}");
        Assert.Equal(expected.Order(), ToolRun.Of($"count 2 3 --by {names}").Lines.Skip(1).Order());
    }
}
