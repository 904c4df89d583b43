using System.Globalization;
using LanguageExt;

namespace Sandpile.Laws;

[Trait(Core, Core)]
public class NotationTests
{
    private static readonly Configuration Example = Pile("(0,2,2;2,2,3)");

    [Theory]
    [InlineData(Kind.Configuration, "(0,2,2;2,2,3)")]
    [InlineData(Kind.Ferrers, "(F(1,1,3),F(2,2,3))")]
    [InlineData(Kind.LabelledFerrers, "(F(1,1,3)[1,2,3],F(2,2,3)[1,2,3])")]
    [InlineData(Kind.Polyomino, "NENNEEE|EEENNEN")]
    [InlineData(Kind.Motzkin, "H^EUH^NDH^E")]
    [InlineData(Kind.Dyck, "110110100100")]
    [InlineData(Kind.Sage, "[[0, 1, 0, 0, 1, 1, 1], [1, 1, 1, 0, 0, 1, 0]]")]
    public void Each_kind_prints_in_its_stored_form_and_reads_back(Kind kind, string text)
    {
        Assert.Equal(text, Notation.Write(Example, kind).OrThrow());
        Assert.Equal(Example, Notation.Read(text, kind).OrThrow());
        Law.Agree("reads back", ThereAndBack, (SortedRecurrent<Abelian> c) => (Configuration)c)
            .ShouldHold(Gens.SortedRecurrent<Abelian>(), Seed, 50);

        Configuration ThereAndBack(SortedRecurrent<Abelian> c) =>
            Notation.Read(Notation.Write(c, kind).OrThrow(), kind).OrThrow();
    }

    [Theory]
    [InlineData("  ( 0 , 2,2 ;\t2,2,3 )\n")]
    [InlineData("(0,\u00A02,\u202F2;\u30002,2,3)")]
    [InlineData("0,2,2;2,2,3")]
    [InlineData("0 2 2 ; 2 2 3")]
    [InlineData("（０，２，２；２，２，３）")]
    [InlineData("\"(0,2,2;2,2,3)\"")]
    [InlineData("“(0,2,2;2,2,3)”")]
    [InlineData("$(0,2,2;2,2,3)$")]
    [InlineData("[[0,2,2],[2,2,3]]")]
    [InlineData("((0, 2, 2), (2, 2, 3))")]
    [InlineData("{{0,2,2},{2,2,3}}")]
    [InlineData("{\"top\":[0,2,2],\"bottom\":[2,2,3]}")]
    [InlineData("{\"bottom\": [2,2,3], \"top\": [0,2,2]}")]
    [InlineData("0\t2\t2;2\t2\t3")]
    [InlineData("0,\t2,2\t;\t2,2,3\t")]
    [InlineData("[0 2 2] [2 2 3]")]
    [InlineData("[0 2 2]\t[2 2 3]")]
    [InlineData("(0, 2, 2), (2, 2, 3)")]
    [InlineData(@"\left(0,2,2;2,2,3\right)")]
    [InlineData(@"\(\left(0,\,2,\,2;\ 2,2,3\right)\)")]
    [InlineData(@"$\left\{\{0,2,2\},\{2,2,3\}\right\}$")]
    [InlineData("1\t1\t0\t1\t1\t0\t1\t0\t0\t1\t0\t0")]
    [InlineData("NENNEEE\t|\tEEENNEN")]
    [InlineData("f(1 1 3), f(2 2 3)")]
    [InlineData("nenneee | eeennen")]
    [InlineData("HE U HN D HE")]
    [InlineData("$H^{E}UH^{N}DH^{E}$")]
    [InlineData("h^euh^ndh^e")]
    [InlineData("(()(()())())")]
    [InlineData("[1, 1, 0, 1, 1, 0, 1, 0, 0, 1, 0, 0]")]
    public void What_people_type_and_paste_reads_as_the_clean_form_does(string text) =>
        Assert.Equal(Example, Notation.Read(text).OrThrow());

    [Theory]
    [InlineData("ε")]
    [InlineData("∅")]
    [InlineData("Empty")]
    [InlineData("(∅;0)")]
    [InlineData("((),(0,))")]
    [InlineData("()")]
    public void The_smallest_object_has_many_spellings(string text) =>
        Assert.Equal(default, Notation.Read(text).OrThrow());

    [Theory]
    [InlineData("(0,-2;1,1)", "line 1, column 4: a minus sign")]
    [InlineData("(0,−2;1,1)", "line 1, column 4: a minus sign")]
    [InlineData("(0,2.5;1,1)", "line 1, column 5: a decimal point")]
    [InlineData("(0;9223372036854775808)", "line 1, column 4: a number too large")]
    [InlineData("(0,2,2,2,3)", "line 1, column 11: expected a semicolon")]
    [InlineData("(0,,2;1,1)", "line 1, column 4: an empty entry")]
    [InlineData("(0,2,;1,1)", "line 1, column 6: an empty entry")]
    [InlineData("(1,000;1)", "line 1, column 4: a group of three digits")]
    [InlineData(@"(1\,234;1)", "line 1, column 3: expected a semicolon")]
    [InlineData("(0;1;2)", "line 1, column 5: expected ')'")]
    [InlineData("(0;1))", "line 1, column 6: expected the end of the text")]
    [InlineData("(0;1e3)", "line 1, column 5: expected ')'")]
    [InlineData("(0,1;\n 2,x)", "line 2, column 4: expected a number, but found 'x'")]
    [InlineData("(0;\u0001)", "the character U+0001")]
    [InlineData("UHD", "line 1, column 3: expected the label N or E after H")]
    [InlineData("(F(1,4294967297),F(1,1))", "a number too large")]
    [InlineData("", "found the end of the text")]
    public void Bad_text_is_refused_with_its_line_column_and_cause(string text, string cause) =>
        Refused(Notation.Read(text), Condition.Notation, cause);

    [Fact]
    public void A_text_with_two_readings_names_both()
    {
        const string Both = "both a configuration and a SageMath polyomino";
        Refused(Notation.Read("[[0,1],[1,0]]"), Condition.Unambiguous, Both);
        Refused(Notation.Read("[0 1] [1 0]"), Condition.Unambiguous, Both);
        Assert.Equal(Pile("(0,1;1,0)"), Notation.Read("[[0,1],[1,0]]", Kind.Configuration).OrThrow());
        Assert.Equal(default, Notation.Read("[[0,1],[1,0]]", Kind.Sage).OrThrow());
    }

    [Theory]
    [InlineData("1100\t10", "1 '1100', 2 '10'")]
    [InlineData("1\t0,2,2;2,2,3", "1 '1', 2 '0,2,2;2,2,3'")]
    [InlineData("0,2,2;2,2,3\t\t5", "1 '0,2,2;2,2,3', 2 '', 3 '5'")]
    [InlineData("UD\tUD", "1 'UD', 2 'UD'")]
    public void Columns_are_not_joined_into_one_object(string text, string columns)
    {
        Refused(Notation.Read(text), Condition.Unambiguous, columns);
        Refused(DyckWord.Read(text), Condition.Unambiguous, columns);
    }

    [Fact]
    public void A_Dyck_word_may_be_in_U_and_D_but_not_in_two_alphabets()
    {
        Assert.Equal(DyckWord.Parse("1100"), DyckWord.Parse("uudd"));
        Refused(DyckWord.Read("UU00"), Condition.Notation, "column 3: expected 'U' or 'D'");
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void The_culture_changes_nothing(string name)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(name);
        try
        {
            Configuration large = Configuration.Parse("{'top':[1234567],'bottom':[0]}", CultureInfo.CurrentCulture);
            Assert.Equal("(1234567;0) 3/10 3/10", $"{large} {(Probability)0.3} {P("0.3")}");
            Assert.Equal(default, MotzkinPath.Parse(@"\epsilon"));
            Refused(Probability.Of(-0.5), Condition.InRange, "p is -0.5;");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Parse_and_TryParse_validate_as_Read_does()
    {
        NotationException refusal = Assert.Throws<NotationException>(() => Recurrent<Abelian>.Parse("(0,0;0,0)"));
        Assert.Equal(Condition.Recurrent, refusal.Violation.Condition);
        Assert.False(MotzkinPath.TryParse("UU", null, out _));
        Assert.False(Polyomino.TryParse(null, null, out _));
        Assert.True(DyckWord.TryParse("(())", null, out _));
    }

    [Fact]
    public void Deep_nesting_is_refused_near_its_start() =>
        Assert.InRange(Refused(Notation.Read(new string('[', 1_000_000)), Condition.Notation).Column ?? 0, 1, 5);

    [Fact]
    [Trait(Slow, Slow)]
    public void Mutated_text_gives_a_value_that_reads_back_or_a_violation_with_a_place()
    {
        Kind[] kinds = Enum.GetValues<Kind>();
        string[] printed = [.. kinds.Select(kind => Notation.Write(Example, kind).OrThrow())];
        string[] typed = ["{\"top\":[0],\"bottom\":[1]}", "((0,),(1,))", "(()())", @"\left[0 2] [1\right]", "{1: 2}"];
        foreach (string text in Mutants.Of([.. printed, .. typed]).Times(5000))
        {
            Assert.All((Kind?[])[null, .. kinds], kind => ReadsBackOrIsPlaced(Notation.Read(text, kind), text));
            ReadsBackOrIsPlaced(HeightsSyntax.Read(text, top: 0), text);
        }
    }

    private static void ReadsBackOrIsPlaced(Either<Violation, Configuration> read, string text)
    {
        bool isRead = read.TryGet(out Configuration c, out Violation? violation);
        Assert.True(isRead ? Pile($"{c}") == c : violation is { Line: > 0, Column: > 0 }, text);
    }
}
