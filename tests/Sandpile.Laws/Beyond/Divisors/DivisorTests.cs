using System.Text.Json;
using Sandpile.Facade;

namespace Sandpile.Laws;

public class DivisorTests
{
    private const long Most = (1L << 62) - 1;

    // From SageMath 9.5.
    [Theory]
    [InlineData("(0,0;0,0,0)", 3, "(0,0;0,0,0)", 1)]
    [InlineData("(1,1;1,1,1)", 1, "(1,1;0,0,0)", 3)]
    [InlineData("(5,0;0,1,4)", -2, "(0,1;0,1,1)", 4)]
    [InlineData("(1,0;0,1,0)", -2, "(1,0;0,1,0)", -1)]
    [InlineData("(4,0,2;0,5,1,1)", 1, "(0,0,2;3,0,0,0)", 5)]
    public void Parking_forms_and_ranks_are_the_known_ones(string heights, long sink, string parking, long rank)
    {
        Assert.Equal(ParkingConfiguration.Parse(parking), Sandpiles.ParkingForm(Pile(heights)));
        Assert.Equal(rank, Sandpiles.DivisorRank(Pile(heights), sink));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 3)]
    [InlineData(3, 1)]
    [InlineData(1, 3)]
    [InlineData(2, 2)]
    [InlineData(2, 3)]
    [InlineData(3, 3)]
    [InlineData(2, 4)]
    public void The_rank_is_that_of_the_dollar_game(int m, int n)
    {
        DollarGame game = new(m, n);
        Random random = new((int)Seed);
        for (int round = 0; round < 60; round++)
        {
            long[] heights = [.. Enumerable.Range(0, m + n).Select(_ => random.Next(-6, 7))];
            long sink = random.Next(-1, (m * (n - 1)) + 3) - Enumerable.Sum(heights);
            Divisor divisor = Divisor.Of(heights[..m], heights[m..], sink).OrThrow();
            Assert.Equal(game.Rank([sink, .. heights]), divisor.Rank());
        }
    }

    [Fact]
    public void Parking_configurations_are_those_in_which_no_set_can_topple() => Assert.All(SizesUpTo(2, 3), size =>
    {
        (int m, int n) = size;
        DollarGame game = new(m, n);
        StableConfiguration[] stable = All(Families.Stable, m, n);
        StableConfiguration[] parking = [.. stable.Where(c => game.IsParking([0, .. c.Top, .. c.Bottom]))];
        Assert.Equal(parking, All(Families.ParkingConfigurations, m, n).Select(c => c.Stable));
        Assert.Equal(parking, stable.Where(c => Families.ParkingConfigurations.Contains(m, n, new(c))));
        Assert.Equal(parking, stable.Where(c => ParkingConfiguration.Of(c).IsRight));
    });

    // Above twice the genus, the rank is the degree less the genus.
    [Theory]
    [InlineData(Most, 0, 0, Most - 2)]
    [InlineData(0, Most, 0, Most - 2)]
    [InlineData(0, 0, Most, Most - 2)]
    [InlineData(0, -Most, 2 * Most, Most - 2)]
    [InlineData(-Most, 0, 0, -1)]
    public void The_largest_divisors_do_not_overflow(long top, long bottom, long sink, long rank)
    {
        Divisor divisor = Divisor.Of([top], [0, bottom, 0], sink).OrThrow();
        Divisor reduced = divisor.Reduced();
        Assert.Equal(rank, divisor.Rank());
        Assert.Equal(divisor.Degree, reduced.Degree);
        Assert.Equal(reduced, Divisor.Of(reduced.Top, reduced.Bottom, reduced.Sink).OrThrow());
    }

    [Fact]
    public void The_canonical_divisor_of_a_large_graph_has_rank_one_below_the_genus()
    {
        const long Side = 100_000;
        IEnumerable<long> top = Enumerable.Repeat(Side - 2, (int)Side);
        IEnumerable<long> bottom = Enumerable.Repeat(Side - 1, (int)Side);
        Assert.Equal((Side * (Side - 1)) - 1, Divisor.Of(top, bottom, sink: Side - 2).OrThrow().Rank());
    }

    [Fact]
    public void Bad_input_is_refused_with_its_cause()
    {
        Refused(Divisor.Of([1], [], 0), Condition.InRange, "n is 0");
        Refused(Divisor.Of([long.MinValue], [1], 0), Condition.InRange, "off the sink come to 9223372036854775809");
        Refused(Divisor.Of([1], [1], long.MaxValue), Condition.InRange, "the degree is 9223372036854775809");
        Refused(ParkingConfiguration.Read("(1,1;1,0)"), Condition.Parking, "fullest 2 top and 1 bottom vertices");
        Refused(ParkingConfiguration.Read("(2,1;1,0)"), Condition.Stable, "top vertex 1");
    }

    [Fact]
    public void Divisors_compare_by_content_and_print_their_debts()
    {
        ComparesByContent(() => Divisor.Of([-1], [2], 3).OrThrow(), Divisor.Of([-1], [2], 4).OrThrow(), default);
        Assert.Equal("(-1;2) with -3 on the sink", $"{Divisor.Of([-1], [2], -3).OrThrow()}");
        Assert.Equal(0, default(Divisor).Rank());
    }

    [Fact]
    public void Both_kinds_go_through_JSON_and_back()
    {
        const string Json = """{"top":[-1],"bottom":[2,0],"sink":-3}""";
        Divisor divisor = Divisor.Of([-1], [2, 0], -3).OrThrow();
        Assert.Equal(Json, JsonSerializer.Serialize(divisor));
        Assert.Equal(divisor, JsonSerializer.Deserialize<Divisor>(Json));
        string parking = JsonSerializer.Serialize(divisor.ParkingForm());
        Assert.Equal(divisor.ParkingForm(), JsonSerializer.Deserialize<ParkingConfiguration>(parking));
    }

    [Theory]
    [InlineData("""{"top":[],"bottom":[0]}""", "the key 'sink'")]
    [InlineData("""{"top":1,"bottom":[0],"sink":0}""", "expected a list")]
    [InlineData("""{"top":[],"bottom":[0.5],"sink":0}""", "expected a whole number, but found 0.5")]
    [InlineData("""{"top":[],"bottom":[],"sink":0}""", "n is 0")]
    public void Bad_JSON_is_refused(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Divisor>(json)).Message);
}

public class ParkingFamily() : FamilyTests<ParkingConfiguration>(Families.ParkingConfigurations, Text);
