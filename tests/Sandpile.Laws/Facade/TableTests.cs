using System.Text;
using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>Tables and JSON Lines, as people and programs save them. Here → is a tab and ¶ a line end.</summary>
public class TableTests
{
    private const string Both = "(0,2,2;2,2,3) (1;1,1)";

    private static readonly string[] Layouts =
    [
        """name,configuration¶a,"(0,2,2;2,2,3)"¶b,"(1;1,1)"¶""",
        """name;Configuration¶a;"(0,2,2;2,2,3)"¶b;"(1;1,1)"¶""",
        """CONFIGURATION →level¶(0,2,2;2,2,3)→2¶1;1,1→1""",
        """name,configuration¶a,(0,2,2;2,2,3)¶b,[[1],[1,1]]""",
        """name, configuration¶a, "(0,2,2;2,2,3)" ¶b, "(1;1,1)"¶""",
        """,configuration¶0,"(0,2,2;2,2,3)"¶1,"(1;1,1)"¶""",
        """¶"","dyck"¶"1","110110100100"¶"2","111000"¶""",
        """¶"dyck"→"n"¶"1"→"110110100100"→10¶"2"→"111000"→10""",
        """My piles,,¶,,¶id,configuration,¶1,"(0,2,2;2,2,3)",¶,,¶¶2,"(1;1,1)",¶,,""",
        """sep=;¶n;motzkin¶10;H^EUH^NDH^E¶10;UD""",
        """Dyck,¶name,Dyck word¶a,UUDUUDUDDUDD¶b,UUUDDD""",
        """configuration¶(0,2,2;2,2,3)¶"(1;1,1)"  # last""",
        """# exported¶name,configuration¶#1,"(0,2,2;2,2,3)"¶# c,"(9;9)"¶#note¶#2,"(1;1,1)"¶""",
        """# name,configuration¶a,"(0,2,2;2,2,3)"¶b,"(1;1,1)"¶""",
        """#→polyomino¶1→NENNEEE|EEENNEN¶2→NNEE|EENN""",
        """# name, configuration¶(0,2,2;2,2,3)¶(1;1,1)""",
        """note,object¶"two¶lines, ""quoted"" ¶end",H^EUH^NDH^E¶5" disk,UD""",
        """note→object¶"unclosed→H^EUH^NDH^E¶"Big" pile→UD""",
        """dyck,weight¶110110100100.0,1.5¶111000.0,""",
        """{"motzkin": "H^EUH^NDH^E", "weight": NaN}¶{"motzkin": "UD", "weight": -Infinity}""",
        """kind,object¶dyck,110110100100¶motzkin,UD""",
        """dyck→configuration¶10→(0,2,2;2,2,3)¶dyck→configuration¶10→(1;1,1)""",
        """```csv¶n,sage¶1,"[[0,1,0,0,1,1,1],[1,1,1,0,0,1,0]]"¶2,"[[0,0,1,1],[1,1,0,0]]"¶```""",
        """{"name":"#1","configuration":"(0,2,2;2,2,3)"}¶{"Dyck":111000}""",
        """{"configuration":[[0,2,2],[2,2,3]]}¶{"top":[1],"bottom":[1,1],"name":"b"}""",
        """{"top":[0,2,2],"bottom":[2,2,3]} # a: b¶{"configuration":{"top":[1],"bottom":[1,1]}}""",
        """[{"configuration":"(0,2,2;2,2,3)"}, {"motzkin":"UD"}]""",
        """// piles¶[¶  {¶    "dyck": "110110100100",¶    "more": {¶    }¶  },¶  {"motzkin":"UD"}¶]""",
    ];

    public static TheoryData<string> Files => [.. Layouts];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_gives_what_the_clean_one_does(string file)
    {
        foreach (Encoding encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            using MemoryStream stream = new([.. encoding.GetPreamble(), .. encoding.GetBytes(Text(file))]);
            Assert.Equal(Both, Joined(Sandpiles.ReadLines(stream).Select(line => line.Parse())));
        }
    }

    [Theory]
    [InlineData("PILE", "configuration,pile¶(9;9),\"(0,2,2;2,2,3)\"¶(9;9),UD")]
    [InlineData("2", "name;pile¶a;\"(0,2,2;2,2,3)\"¶b;UD")]
    [InlineData("2", "1→0,2,2;2,2,3¶2→UD")]
    [InlineData("1", "\"(0,2,2;2,2,3)\",10¶UD,10")]
    [InlineData("0", ",0¶0,\"(0,2,2;2,2,3)\"¶1,UD")]
    [InlineData("after", """{"before":"ε","after":"(0,2,2;2,2,3)"}¶{"After":"UD"}""")]
    public void A_column_is_chosen_by_name_or_number(string column, string file) =>
        Assert.Equal(Both, Joined(Sandpiles.ReadColumn(Stream(file), column).Select(line => line.Parse())));

    [Theory]
    [InlineData(null, "Title,¶name,pile¶a,\"(0;1)\"", "line 2, column 1: it is not clear which column holds")]
    [InlineData(null, "id→pile¶1→0;1", "1 'id', 2 'pile'")]
    [InlineData(null, "polyomino,dyck¶NE|EN,10", "1 'polyomino', 2 'dyck'")]
    [InlineData(null, "dyck,Dyck¶10,1100", "1 'dyck', 2 'Dyck'")]
    [InlineData("pile", "name,dyck¶a,10", "there is no column 'pile'; choose from 1 'name', 2 'dyck'")]
    [InlineData("pile", "name,dyck", "there is no column 'pile'")]
    [InlineData("pile", "(0;1)", "there is no column 'pile'")]
    [InlineData("3", "a,10", "there is no column '3'")]
    public void An_unclear_column_is_refused_with_the_choices(string? column, string file, string cause)
    {
        using Stream stream = Stream(file);
        IEnumerable<Line> lines = column is null ? Sandpiles.ReadLines(stream) : Sandpiles.ReadColumn(stream, column);
        Throws(() => lines.ToArray(), Condition.Unambiguous, cause);
    }

    [Theory]
    [InlineData("name,object¶a,\"(0;x)\"¶b,UD", "line 2, column 7: expected a number")]
    [InlineData("object,note¶0;1,2,¶UD,", "line 2, column 1: this row has 3 cells, and the table 2")]
    [InlineData("name,object¶Total,¶b,UD", "line 2, column 7: cell 2 of this row holds nothing")]
    [InlineData("""{"dyck":"10¶{"motzkin":"UD"}""", "line 1, column 1: this is not a whole, valid JSON record")]
    [InlineData("""{"dyck":null}¶{"motzkin":"UD"}""", "the key 'dyck' is null")]
    [InlineData("""{"a":1,"b":"10"}¶{"motzkin":"UD"}""", "choose from 1 'a', 2 'b'")]
    [InlineData("object,n¶#N/A,3¶UD,4", "line 2, column 1: cell 1 of this row holds nothing")]
    [InlineData("My piles¶UD", "line 1, column 1: expected a number")]
    public void A_bad_row_costs_only_itself(string file, string cause)
    {
        Line[] lines = [.. Sandpiles.ReadLines(Stream(file))];
        Assert.Equal(2, lines.Length);
        Assert.Contains(cause, Assert.Throws<ViolationException>(() => lines[0].Parse()).Violation.ToString());
        Assert.Equal(Pile("(1;1,1)"), lines[1].Parse());
    }

    [Theory]
    [InlineData("", "(0;1)")]
    [InlineData("", "(0;-1)")]
    [InlineData("name,configuration¶", "a,\"(0;1)\"")]
    [InlineData("", """{"dyck":"10"}""")]
    public void A_row_is_given_before_the_next_is_read(string header, string row)
    {
        int read = 0;
        IEnumerable<Line> endless = Enumerable.Range(1, int.MaxValue).Select(number =>
        {
            read++;
            return new Line(number, number == 1 && header.Length > 0 ? header.TrimEnd('¶') : row);
        });
        foreach (Line line in ObjectReader.Read(endless, new(Objects: null)).Take(100))
            Assert.Equal(read, line.Number);
        Assert.InRange(read, 100, 101);
    }

    [Fact]
    [Trait(Slow, Slow)]
    public void A_mutated_file_gives_objects_that_read_back_or_violations_with_a_place()
    {
        string[] valid = [.. Layouts.Select(Text)];
        int objects = 0;
        foreach (string file in Mutants.Of(valid).Times(2500))
        {
            foreach (Line line in LinesUpToRefusal(file))
            {
                bool isRead = line.TryParse(out Configuration c, out Violation? violation);
                Assert.True(isRead ? Pile($"{c}") == c : violation is { Line: > 0, Column: > 0 }, file);
                objects += isRead ? 1 : 0;
            }
        }
        Assert.InRange(objects, 2000, 5500);
    }

    internal static string Text(string file) => file.Replace('→', '\t').Replace('¶', '\n');

    private static MemoryStream Stream(string file) => new(Encoding.UTF8.GetBytes(Text(file)));

    private static List<Line> LinesUpToRefusal(string file)
    {
        List<Line> lines = [];
        Exception? failure = Record.Exception(() => lines.AddRange(Sandpiles.ReadLines(Stream(file))));
        Assert.True(failure is null or ViolationException { Violation.Line: > 0 }, $"{file}\n{failure}");
        return lines;
    }
}
