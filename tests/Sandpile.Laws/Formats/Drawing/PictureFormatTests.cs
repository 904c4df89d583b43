using System.Globalization;
using System.Numerics;
using System.Text;
using System.Xml.Linq;

namespace Sandpile.Laws;

public class PictureFormatTests
{
    private static readonly Configuration Pile = Configuration.Read("(2,1;0,2)").OrThrow();

    private static readonly Dictionary<string, Picture> Gallery = new()
    {
        ["overview"] = Pictures.Overview(Configuration.Read("(2,2,2,4,4;2,3,4,5,5)").OrThrow()),
        ["graph"] = Pictures.Of(Pile),
        ["trace"] = Pictures.Trace(Pile, Abelian.Trace(Pile)),
        ["moves"] = Pictures.Moves(FerrersPair<Stochastic>.Read("(F(1,1,3),F(2,2,2))").OrThrow()),
        ["polyomino"] = Pictures.Of(Polyomino.Read("NENENEEE|EEENEENN").OrThrow()),
        ["stochastic DAG"] = Pictures.Of(FerrersDag<Stochastic>.Of(3, 3).OrThrow()),
        ["abelian DAG"] = Pictures.Of(FerrersDag<Abelian>.Of(3, 3).OrThrow()),
        ["histogram"] = Pictures.Histogram([new(-2, 1234567), new(1, BigInteger.Pow(7, 400))]),
        ["m = 0"] = Pictures.Overview(Configuration.Read("(;0,0,0)").OrThrow()),
        ["n = 1"] = Pictures.Overview(Configuration.Read("(0,0,0;3)").OrThrow()),
        ["empty rows"] = Pictures.Of(FerrersDiagram.Read("F(0,0,0)").OrThrow()),
        ["empty word"] = Pictures.Of(default(MotzkinPath)),
        ["no moves"] = Pictures.Moves(default(LabelledFerrersPair<Abelian>)),
        ["no topplings"] = Pictures.Trace(default, []),
        ["no levels"] = Pictures.Histogram([]),
        ["one-vertex DAG"] = Pictures.Of(FerrersDag<Stochastic>.Of(0, 1).OrThrow()),
    };

    public static TheoryData<string> Names => [.. Gallery.Keys];

    [Theory]
    [InlineData("overview", "cell", 11 + 19 + 18)]
    [InlineData("graph", "edge", 6)]
    [InlineData("graph", "unstable", 1)]
    [InlineData("trace", "sent", 2 + 3 + 2)]
    [InlineData("moves", "leaving", 1)]
    [InlineData("moves", "shifted", 1)]
    [InlineData("moves", "added", 1)]
    [InlineData("polyomino", "cell", 10)]
    [InlineData("histogram", "bar", 4)]
    [InlineData("empty rows", "note", 3)]
    [InlineData("m = 0", "cell", 3)]
    [InlineData("n = 1", "cell", 3 + 3 + 4)]
    // The legend has one more arrow of each kind that the DAG has.
    [InlineData("stochastic DAG", "shift", 11 + 1)]
    [InlineData("stochastic DAG", "add", 23 + 1)]
    [InlineData("abelian DAG", "shift", 0)]
    [InlineData("abelian DAG", "add", 12 + 1)]
    public void Svg_and_TikZ_have_a_mark_for_each_cell_and_edge(string name, string ink, int count)
    {
        Assert.Equal(count, Marks(name, ink).Length);
        Assert.Equal(count, Lines(name, PictureFormat.Tikz).Count(line => PathStyle(line) == $"sandpile {ink}"));

        static string? PathStyle(string line) => line.Split('[', ']', ',') is [@"\path", var style, ..] ? style : null;
    }

    [Fact]
    public void Shift_and_Add_differ_without_colour()
    {
        Assert.NotNull(Marks("stochastic DAG", "shift")[0].Attribute("stroke-dasharray"));
        Assert.Null(Marks("stochastic DAG", "add")[0].Attribute("stroke-dasharray"));
    }

    [Theory]
    [InlineData("stochastic DAG", 7, 16, 11, 23)]
    [InlineData("abelian DAG", 7, 10, 0, 12)]
    [InlineData("one-vertex DAG", 1, 1, 0, 0)]
    public void Dot_has_the_parts_of_Figures_4_and_6(string name, int levels, int vertices, int shifts, int adds)
    {
        string[] lines = Lines(name, PictureFormat.Dot);
        Assert.Equal(levels, Count("rank=same"));
        Assert.Equal(vertices, Count("[label="));
        Assert.Equal(shifts, Count("blue, style=dashed"));
        Assert.Equal(adds, Count("red, style=solid"));

        int Count(string part) => lines.Count(line => line.Contains(part, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Svg_is_well_formed_and_stays_on_its_own_background(string name)
    {
        XElement[] marks = [.. Svg(name).Elements()];
        Assert.Equal("#FFFFFF", (string?)marks[0].Attribute("fill"));
        Assert.NotEmpty(marks[1..]);
        Assert.All(marks[1..].SelectMany(Points), point =>
        {
            Assert.InRange(point[0], 0, (double)marks[0].Attribute("width")!);
            Assert.InRange(point[1], 0, (double)marks[0].Attribute("height")!);
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TikZ_is_one_bare_picture_in_ASCII(string name)
    {
        string tikz = Gallery[name].Render(PictureFormat.Tikz).OrThrow();
        Assert.StartsWith(@"\begin{tikzpicture}", tikz, StringComparison.Ordinal);
        Assert.EndsWith("\\end{tikzpicture}\n", tikz, StringComparison.Ordinal);
        Assert.True(Ascii.IsValid(tikz));
        Assert.DoesNotContain('^', tikz);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void No_culture_changes_a_picture(string name)
    {
        NumberFormatInfo signs = new() { NumberDecimalSeparator = ",", NegativeSign = "−", PositiveSign = "⁺" };
        CultureInfo odd = new("") { NumberFormat = signs };
        Assert.Equal(EveryFormat(name, CultureInfo.InvariantCulture), EveryFormat(name, odd));
    }

    private static string[] EveryFormat(string name, CultureInfo culture)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return [.. Enum.GetValues<PictureFormat>().Select(DrawnOrRefused)];
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        string DrawnOrRefused(PictureFormat format) => Gallery[name].Render(format).IfLeft(refusal => refusal.Message);
    }

    private static IEnumerable<double[]> Points(XElement mark) =>
        from point in ((string?)mark.Attribute("points") ?? Corner(mark)).Split(' ')
        select Array.ConvertAll(point.Split(','), number => double.Parse(number, CultureInfo.InvariantCulture));

    private static string Corner(XElement mark) => $"{mark.Attribute("x")!.Value},{mark.Attribute("y")!.Value}";

    private static string Drawn(string name, PictureFormat format) => Gallery[name].Render(format).OrThrow();

    private static XElement Svg(string name) => XElement.Parse(Drawn(name, PictureFormat.Svg));

    private static XElement[] Marks(string name, string ink) =>
        [.. Svg(name).Elements().Where(mark => (string?)mark.Attribute("class") == ink)];

    private static string[] Lines(string name, PictureFormat format) => Drawn(name, format).Split('\n');
}
