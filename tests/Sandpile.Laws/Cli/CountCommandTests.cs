namespace Sandpile.Laws;

public class CountCommandTests
{
    [Theory]
    [InlineData("1 2 --sorted --by area,bounce --format polynomial", "q^4*t^3 + q^3*t^4 + q^3*t^3")]
    [InlineData("1 2 --sorted --by bounce,level --format latex", "q^{4} + q^{3} t + q^{3}")]
    [InlineData("1 2 --by level --level 9 --format polynomial", "0")]
    [InlineData("1 2 --by level --format polynomial --json", """{"polynomial":"q + 3"}""")]
    [InlineData("1..2 2..3 --model ssm", "m\tn\tcount\n1\t2\t4\n1\t3\t12\n2\t2\t13\n2\t3\t90")]
    [InlineData("1 1..2 --by level", "m\tn\tlevel\tcount\n1\t1\t0\t1\n1\t2\t0\t3\n1\t2\t1\t1")]
    [InlineData("1 1..2 --by level --format polynomial", "m\tn\tpolynomial\n1\t1\t1\n1\t2\tq + 3")]
    [InlineData("1..2 2 --level 2", "m\tn\tcount\n1\t2\t0\n2\t2\t1")]
    [InlineData("2..2 2 --json", """{"m":2,"n":2,"count":"12"}""")]
    [InlineData("900 900 --level -1", "0")]
    public void It_prints(string arguments, string output) =>
        Assert.Equal($"{output}\n", ToolRun.Of($"count {arguments}").Out);

    [Theory]
    [InlineData("2 2 --format latex", "--format needs --by")]
    [InlineData("2 2 --by level,area,bounce,dinv,delay --format latex", "one to four statistics")]
    [InlineData("2 2 --by level --format tex", "one of polynomial, latex")]
    [InlineData("3..1 2", "put the smaller number first")]
    [InlineData("1.. 2", "a range is two whole numbers")]
    [InlineData("1 0..2", "N starts at 0")]
    [InlineData("1..99 1..99 --model ssm", "counting by level at (99,99)")]
    public void It_refuses_before_it_prints(string arguments, string cause) =>
        Assert.Empty(ToolRun.Of($"count {arguments}").Refuses(2, cause).Out);

    [Theory]
    [InlineData("--sorted", "area,bounce")]
    [InlineData("--sorted", "dinv,level")]
    [InlineData("--sorted", "level,delay,area")]
    [InlineData("--sorted", "delay")]
    [InlineData("--sorted --level 3", "dinv")]
    [InlineData("--sorted", "bounce,dinv")]
    [InlineData("--level 3", "area,level")]
    [InlineData("--budget 1", "bounce")]
    public void A_count_without_listing_is_that_of_listing(string options, string by)
    {
        // The corners can only be listed. Adding them up leaves the table by the others.
        (string size, int columns) = (options.Contains("--sorted") ? "6 4" : "3 3", by.Split(',').Length);
        IEnumerable<string> listed =
            from line in ToolRun.Of($"count {size} {options} --by {by},corners").Lines.Skip(1)
            let cells = line.Split('\t')
            group long.Parse(cells[^1]) by string.Join('\t', cells[..columns]) into row
            select $"{row.Key}\t{Enumerable.Sum(row)}";
        Assert.NotEmpty(listed);
        Assert.Equal(listed, ToolRun.Of($"count {size} {options} --by {by}").Lines.Skip(1));
    }

    [Theory]
    [InlineData("dinv,area", 4_186)]
    [InlineData("level,delay", 4_186)]
    [InlineData("bounce", 91)]
    public void It_goes_past_listing(string by, int rows) =>
        Assert.Equal(rows + 1, ToolRun.Of($"count 10 10 --sorted --by {by}").Lines.Length);
}
