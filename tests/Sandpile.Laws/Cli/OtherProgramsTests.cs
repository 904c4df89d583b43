using Sandpile.Cli;

namespace Sandpile.Laws;

/// <summary>Files as R, pandas, SageMath and FindStat write them. Here → is a tab and ¶ a line end.</summary>
public class OtherProgramsTests
{
    private const string Piles = "(0;1,1) (1;1,1)";
    private const string PilesWithValues = "(0;1,1)=0 (1;1,1)=1";

    private static readonly Verb Values = new("values", "", [], [.. Options.PairInput, Options.To], PrintValues);

    [Theory]
    [InlineData("""{"object":"10","image":"1100"}""")]
    [InlineData("""{"image":"1100","object":"10"}""")]
    [InlineData("""{"n":1,"object":"10","image":"1100"}""")]
    [InlineData("object,image¶10,1100")]
    [InlineData(",object,image¶0,10,1100")]
    [InlineData("Image,Object¶1100,10")]
    [InlineData("""{"after":"1100","before":"10","coins":"","side":"top","vertex":1}""")]
    [InlineData("""{"top":[7],"dyck":"1100"}""")]
    [InlineData("""{"0":7,"dyck":"1100"}""")]
    public void The_order_of_keys_or_columns_chooses_nothing(string file) =>
        Assert.Equal(new(0, "1100\n", ""), Run("convert --to dyck", file));

    [Theory]
    [InlineData("""
        "configuration" "level"¶"1" "(0;1,1)" 0¶"2" "(1;1,1)" 1
        """)]
    [InlineData("""
        "level" "configuration"¶0 "(0;1,1)"¶1 "(1;1,1)"
        """)]
    [InlineData("""
        "configuration"→"level"¶"7"→"(0;1,1)"→0¶"1"→"(1;1,1)"→1
        """)]
    [InlineData("""
        "configuration","level"¶"10","(0;1,1)",0¶"b","(1;1,1)",1
        """)]
    [InlineData("""
        "top" "bottom" "level"¶"2" "0" "1,1" 0¶"1" "1" "c(1, 1)" 1
        """)]
    [InlineData("configuration→level¶7→(0;1,1)→0¶1→(1;1,1)→1")]
    [InlineData("configuration level¶7 (0;1,1) 0¶1 (1;1,1) 1")]
    [InlineData("  configuration  level¶0       (0;1,1)      0¶1       (1;1,1)      1")]
    [InlineData("top,bottom,value¶0,\"1,1\",0¶1,\"1,1\",1")]
    [InlineData(",level,top,bottom¶0,0,\"(0,)\",\"(1, 1)\"¶1,1,[1],[1 1]")]
    [InlineData(",Unnamed: 0,configuration,level¶0,0,\"(0;1,1)\",0.0¶1,1,\"(1;1,1)\",1.0")]
    [InlineData(",0¶\"(0;1,1)\",0¶\"(1;1,1)\",1")]
    [InlineData("""{"top":[0],"bottom":[1,1],"value":0}¶{"value":1,"Bottom":"1,1","Top":1}""")]
    [InlineData("""[{"configuration":"(0;1,1)","level":0},{"configuration":"(1;1,1)","level":1}]""")]
    [InlineData("""{"(0;1,1)": 0, "(1;1,1)": 1}""")]
    public void Find_takes_the_objects_that_every_command_does(string file)
    {
        Assert.Equal(Piles, Objects("", file));
        Assert.Equal(PilesWithValues, Pairs("", file));
    }

    [Theory]
    [InlineData(",0¶0,\"(0;1,1)\"¶1,\"(1;1,1)\"")]
    [InlineData("→0¶0→(0;1,1)¶1→(1;1,1)")]
    [InlineData(",configuration¶0,\"(0;1,1)\"¶1,\"(1;1,1)\"")]
    [InlineData("\"\",\"x\"¶\"1\",\"(0;1,1)\"¶\"2\",\"(1;1,1)\"")]
    [InlineData("\"configuration\"¶\"2\" \"(0;1,1)\"¶\"1\" \"(1;1,1)\"")]
    [InlineData("\"x\"¶\"1\" \"(0;1,1)\"¶\"2\" \"(1;1,1)\"")]
    [InlineData("configuration¶(0;1,1)¶(1;1,1)")]
    [InlineData("top,bottom¶\"(0,)\",\"(1, 1)\"¶\"(1,)\",\"(1, 1)\"")]
    public void One_column_is_the_objects_and_its_index_is_no_value(string file)
    {
        Assert.Equal(Piles, Objects("", file));
        Run("find", file).Refuses(2, "no column of values");
    }

    [Theory]
    [InlineData("(0;1,1) 0¶(1;1,1)   1")]
    [InlineData("0;1,1 0¶1;1,1 1")]
    [InlineData("→(0;1,1) 0¶→(1;1,1) 1")]
    [InlineData("(0;1,1) -> 0¶(1;1,1) ↦ 1")]
    [InlineData("(0;1,1): 0¶(1;1,1), 1")]
    [InlineData("('(0;1,1)', 0)¶(([1], [1, 1]), 1)")]
    [InlineData("[('(0;1,1)', 0), ('(1;1,1)', 1)]")]
    [InlineData("[('(0;1,1)', 0),¶ ('(1;1,1)', 1)]")]
    [InlineData("{'(0;1,1)': 0, '(1;1,1)': 1}")]
    [InlineData("""["(0;1,1)", 0]¶["(1;1,1)", 1]""")]
    [InlineData("Levels of size 3¶-----¶(0;1,1) => 0¶(1;1,1) => 1¶-----")]
    [InlineData("Configurations¶(0;1,1) => 0¶(1;1,1) => 1")]
    [InlineData("Configuration, level¶(0;1,1) => 0¶(1;1,1) => 1")]
    [InlineData("pile => level¶(0;1,1) => 0¶(1;1,1) => 1")]
    [InlineData("My levels¶(0;1,1)→0¶(1;1,1)→1")]
    public void Pairs_are_read_as_people_and_Python_write_them(string file) =>
        Assert.Equal(PilesWithValues, Pairs("", file));

    [Theory]
    [InlineData("([1, 1, 0, 0], 0)¶([1, 0, 1, 0], 1)")]
    [InlineData("[1, 1, 0, 0] 0¶[1, 0, 1, 0] 1")]
    [InlineData("{[1, 1, 0, 0]: 0, [1, 0, 1, 0]: 1}")]
    [InlineData("""{"[1,1,0,0]": 0, "[1,0,1,0]": 1}""")]
    [InlineData("""{¶  "[1,1,0,0]": 0,¶  "[1,0,1,0]": 1¶}""")]
    [InlineData("""{"1100": 0, "1010": 1}""")]
    [InlineData("St000012: a title¶Values:¶[1,1,0,0]=>0¶[1,0,1,0]=>1")]
    [InlineData("object,value¶1100.0,0¶1010.0,1")]
    [InlineData("\"dyck\" \"value\"¶\"10\" 1100 0¶\"1\" 1010 1")]
    public void So_are_Dyck_words_from_SageMath_and_FindStat(string file) =>
        Assert.Equal(Pairs("", "1100 => 0¶1010 => 1"), Pairs("", file));

    [Theory]
    [InlineData("1e+05", 100_000)]
    [InlineData("-1.1e+11", -110_000_000_000)]
    [InlineData("1.25E+02", 125)]
    [InlineData("3.000000000000000000e+00", 3)]
    public void An_exponent_is_read_where_it_is_exact(string text, long value) =>
        Assert.Equal($"(0;1)={value}", Pairs("", $"(0;1) => {text}"));

    [Theory]
    [InlineData("find", "(0;1) => 1.1E+11", "may have been rounded")]
    [InlineData("find", "(0;1) => 1.23457e+06", "may have been rounded")]
    [InlineData("find", "(0;1) => 1e+17", "may have been rounded")]
    [InlineData("find", "(0;1) => 1e-05", "not a whole number")]
    [InlineData("find", "0;1 1", "the whole line is an object")]
    [InlineData("find", "[1, 1, 0, 0]", "the whole line is an object")]
    [InlineData("find", "x100 => 1¶1010 => 0", "line 1, column 1")]
    [InlineData("find", "1100 => 1¶More values¶1010 => 0", "line 2")]
    [InlineData("find", "([1, 0, 0, 1], 1)", "line 1, column 2")]
    [InlineData("check", "0;1,1 0", "column 6: a space parts two numbers")]
    [InlineData("check", "0 0,1;1,1", "column 2: a space parts two numbers")]
    [InlineData("check", "\"object\"¶1.11111e+11", "keep its column as text")]
    [InlineData("find", "object,value¶1.11111e+11,3", "keep its column as text")]
    public void What_cannot_be_known_is_refused_with_its_cause(string command, string file, string cause) =>
        Assert.Equal("", Run(command, file).Refuses(2, cause).Out);

    [Theory]
    [InlineData("(0;1,1 0)¶(0;1,1 0)")]
    [InlineData("0,1;1 0")]
    public void Other_mixtures_of_commas_and_spaces_get_one_warning(string file) =>
        Assert.Matches("^sandpile: warning: line 1 mixes commas with spaces[^\n]*\n$", Run("check", file).Error);

    [Theory]
    [InlineData("""{"configuration":{"0":"(0;1,1)","1":"(1;1,1)"},"level":{"0":0,"1":1}}""")]
    [InlineData("""{"level":{"3":0,"1":1},"pile":{"3":"(0;1,1)","1":"(1;1,1)"}}""")]
    [InlineData("""{"dyck":{"0":1100,"1":1010}}""")]
    [InlineData("""{"top":{"0":[0]},"bottom":{"0":[1,1]}}""")]
    [InlineData("""{"0":{"dyck":"1100"},"1":{"dyck":"1010"}}""")]
    [InlineData("""{"0":"1100","1":"1010"}""")]
    [InlineData("""{"columns":["dyck"],"index":[0],"data":[["1100"]]}""")]
    [InlineData("""{"dyck":["1100","1010"],"area":[1,0]}""")]
    public void A_whole_data_frame_in_one_record_is_sent_back_for_records(string file)
    {
        Run("check", file).Refuses(2, "orient=\"records\"");
        Run("find", file).Refuses(2, "orient=\"records\"");
    }

    [Fact]
    public void The_records_of_a_Series_are_a_list_of_texts() =>
        Assert.Equal(Piles, Objects("", """["(0;1,1)","(1;1,1)"]"""));

    [Theory]
    [InlineData("(0;1,1) 0¶(1;1,1) 1", " --column 1")]
    [InlineData("\"1\" \"(0;1,1)\" 0¶\"2\" \"(1;1,1)\" 1", " --column 2")]
    [InlineData("\"pile\" \"level\"¶\"5\" \"(0;1,1)\" 0¶\"2\" \"(1;1,1)\" 1", " --column 2")]
    [InlineData("\"pile\" \"level\"¶\"5\" \"(0;1,1)\" 0¶\"2\" \"(1;1,1)\" 1", " --column pile")]
    [InlineData("pile level¶(0;1,1) 0¶(1;1,1) 1", " --column pile")]
    [InlineData(",0,1¶0,\"(0;1,1)\",0¶1,\"(1;1,1)\",1", " --column 2")]
    [InlineData(",0¶10,\"(0;1,1)\"¶1,\"(1;1,1)\"", " --column 2")]
    [InlineData("0¶\"(0;1,1)\"¶\"(1;1,1)\"", " --column 1")]
    [InlineData("\"x\"¶\"(0;1,1)\"¶\"(1;1,1)\"", " --column 1")]
    public void The_advice_to_give_a_column_works(string file, string options)
    {
        Run("check", file).Refuses(2, "--column");
        Assert.Equal(Piles, Objects(options, file));
    }

    [Theory]
    [InlineData("configuration,level,n¶(0;1,1),0,2¶(1;1,1),1,2", "--value", " --value level")]
    [InlineData("0,\"(0;1,1)\",0¶1,\"(1;1,1)\",1", "--column", " --column 2 --value 3")]
    [InlineData("pile→level¶(0;1,1)→0¶(1;1,1)→1", "--column", " --column 1")]
    public void So_does_the_advice_of_find(string file, string advice, string options)
    {
        Run("find", file).Refuses(2, advice);
        Assert.Equal(PilesWithValues, Pairs(options, file));
    }

    [Fact]
    public void A_first_row_with_a_cell_too_many_is_not_taken_for_row_names()
    {
        ToolRun run = Run("convert --to dyck", "dyck→value¶1100→10→note¶1010→10");
        Assert.Equal("1010\n", run.Refuses(2, "line 2, column 1: this row has 3 cells").Out);
    }

    private static ToolRun Run(string command, string file) => ToolRun.Of(command, TableTests.Text(file));

    private static string Objects(string options, string file) =>
        Printed(Run($"convert --to configuration{options}", file));

    private static string Pairs(string options, string file) =>
        Printed(ToolRun.Of(Values, options, TableTests.Text(file)));

    private static string Printed(ToolRun run)
    {
        Assert.True(run is { Status: 0, Error: "" }, run.Error);
        return Joined(run.Lines);
    }

    private static Status PrintValues(Call call)
    {
        foreach ((object item, long value) in new ValueTable(call).Numbers())
            call.Out.WriteLine($"{item}={value}");
        return Status.Done;
    }
}
