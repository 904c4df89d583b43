using System.Text.Json;

namespace Sandpile.Laws;

/// <summary>These texts are what release 1.0.0 wrote, and must never be changed.</summary>
public class ReleasedJsonTests
{
    private static readonly Configuration Unstable = Pile("(2,1;0,2)");

    [Fact]
    public void What_held_enough_is_still_written_and_reads_back()
    {
        Same(
            Abelian.Stabilise(Unstable),
            """{"Configuration":"(1,0;2,1)","Topplings":{"Top":[1,1],"Bottom":[0,1],"Total":3}}""");
        Same(Vertex.Bottom(2), """{"IsTop":false,"Number":2}""");
        Same(Budget.Times(2), """{"Factor":2}""");
        Same(Shard.Of(2, 3).OrThrow(), """{"Index":2,"Count":3}""");
        Same(GroupElement.Of(Pile("(1,1;2,2)")), """{"Recurrent":"(1,1;2,2)"}""");
        Same(SandpileGroup.Of(2, 3).OrThrow(), """{"M":2,"N":3}""");
        Same(Move.Add(1), """{"FromRow":null,"ToRow":1,"IsShift":false}""");
        Same(default(FerrersEdge), """{"From":"F(0)","Move":{"FromRow":null,"ToRow":1,"IsShift":false},"To":"F(1)"}""");
        Same(Abelian.Explain(Unstable), """{"Vertex":{"IsTop":true,"Number":1},"IsRecurrent":false}""");
        Same(Abelian.Explain(Pile("(0,0;0,0)")), """{"Top":[1,2],"Bottom":[1],"IsRecurrent":false}""");
        Same(
            Stochastic.Explain(Pile("(1,1;1,2)")),
            """{"Pair":"(F(0,2),F(1,2))","Moves":[{"FromRow":null,"ToRow":1,"IsShift":false}],"IsRecurrent":true}""");
        Same(
            Abelian.Chain(StableConfiguration.Parse("(1,0;2,1)")).Sample(1).First(),
            """{"Added":{"IsTop":true,"Number":2},"State":"(1,1;2,1)","Avalanche":0}""");

        static void Same<T>(T value, string json)
        {
            Assert.Equal(json, JsonSerializer.Serialize(value));
            Assert.Equal(value, JsonSerializer.Deserialize<T>(json));
        }
    }

    [Fact]
    public void A_report_reads_back()
    {
        const string Json = """
            {"Id":"x","Statement":"x","M":2,"N":2,"Reach":4,"Shard":{"Index":1,"Count":1},"Cases":0,
            "Counterexample":{"M":0,"N":2,"Input":"NNE|ENN","Left":"false","Right":"true"},"Holds":false}
            """;
        Claim claim = Law.That<Polyomino>("x", p => p.Area < 2).Over(Families.Polyominoes);
        Assert.Equal(claim.CheckUpTo(2, 2).OrThrow(), JsonSerializer.Deserialize<Report>(Json));
    }

    [Theory]
    [InlineData(typeof(CoinScript), "{}")]
    [InlineData(typeof(RandomSource), "{}")]
    [InlineData(typeof(Verdict), """{"IsRecurrent":true}""")]
    [InlineData(typeof(Distribution<int>), """{"Support":[0,1]}""")]
    [InlineData(typeof(Sides), """{"Holds":true,"Left":1,"Right":2}""")]
    [InlineData(typeof(Violation), """{"Condition":3,"Place":"","Numbers":[{"IsOne":false,"Sign":1}],"Message":""}""")]
    public void What_did_not_hold_enough_is_refused(Type type, string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type));

    [Theory]
    [InlineData(typeof(Shard), """{"Index":4,"Count":3}""")]
    [InlineData(typeof(SandpileGroup), """{"M":2,"N":0}""")]
    [InlineData(typeof(GroupElement), """{"Recurrent":"(0,0;0,0)"}""")]
    [InlineData(typeof(Budget), """{"Factor":0}""")]
    [InlineData(typeof(Vertex), "null")]
    [InlineData(typeof(Stabilisation), """{"Configuration":"(;0)","Topplings":{"Top":[1],"Bottom":[0]}}""")]
    [InlineData(typeof(FerrersEdge), """{"From":"F(0,0)","Move":{"FromRow":null,"ToRow":1}}""")]
    [InlineData(typeof(Toppling), """{"Before":"(0;0)","Vertex":{"IsTop":true,"Number":1},"Sent":[true]}""")]
    [InlineData(typeof(Distribution<int>), """{"Support":[0,1],"Probabilities":["1/2","1/3"]}""")]
    [InlineData(typeof(Distribution<int>), """{"Support":[0,0],"Probabilities":["1/2","1/2"]}""")]
    [InlineData(typeof(FerrersDag<Abelian>), """{"M":2,"N":2,"Vertices":["F(1,1)"]}""")]
    public void So_is_a_value_that_is_not_valid(Type type, string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type));
}
