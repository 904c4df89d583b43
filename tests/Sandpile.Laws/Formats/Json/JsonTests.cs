using System.Numerics;
using System.Text.Json;
using Fractions;

namespace Sandpile.Laws;

public class JsonTests
{
    private static readonly JsonSerializerOptions WithNumbers = new() { Converters = { new NotationJsonConverter() } };

    [Fact]
    public void With_the_converter_a_bare_count_or_probability_keeps_its_value()
    {
        var tally = Families.Polyominoes.Tally(2, 2, p => p.Area).OrThrow();
        Assert.Equal("""{"4":3,"5":2,"6":1}""", JsonSerializer.Serialize(tally, WithNumbers));
        Assert.Equal(tally, ThereAndBack(tally));
        Assert.Equal(BigInteger.Pow(10, 40), ThereAndBack(BigInteger.Pow(10, 40)));
        Assert.Equal(new Fraction(1, 3), ThereAndBack(new Fraction(1, 3)));

        static T? ThereAndBack<T>(T value) =>
            JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, WithNumbers), WithNumbers);
    }

    [Fact]
    public void Sides_that_are_numbers_of_any_type_read_back()
    {
        object[] numbers = [0.1f, 0.1m, (byte)1, ulong.MaxValue, Int128.MaxValue, (Half)0.5, new Fraction(1, 3)];
        Assert.All(numbers.Select(number => new Sides(false, number, 'x')), sides =>
            Assert.Equal(sides, JsonSerializer.Deserialize<Sides>(JsonSerializer.Serialize(sides))));
    }

    [Fact]
    public void A_stored_counterexample_gives_its_input_as_text() =>
        Assert.Equal("ab", new Counterexample(0, 2, "ab", "true", "false").InputAs<string>());

    [Fact]
    public void A_value_is_a_string_in_the_printed_notation()
    {
        Stored(Pile("(9,0;1)"), "\"(9,0;1)\"");
        Stored(SortedRecurrent<Stochastic>.Parse("(1,1;1,1)"), "\"(1,1;1,1)\"");
        Stored(LabelledFerrersPair<Abelian>.Parse("(F(1)[1],F(1)[1])"), "\"(F(1)[1],F(1)[1])\"");
        Stored(MotzkinPath.Parse("UHND"), "\"UH^ND\"");
        Stored(P("0.3"), "\"3/10\"");
        Stored(new Dictionary<Polyomino, int> { [default] = 1 }, "{\"NE|EN\":1}");

        static void Stored<T>(T value, string json)
        {
            Assert.Equal(json, JsonSerializer.Serialize(value));
            Assert.Equal(value, JsonSerializer.Deserialize<T>(json));
        }
    }

    [Theory]
    [InlineData("[[0,2],[1,1]]")]
    [InlineData("{\"top\":[0,2],\"bottom\":[1,1]}")]
    public void Lists_and_objects_are_read_too(string json) =>
        Assert.Equal(Pile("(0,2;1,1)"), JsonSerializer.Deserialize<Configuration>(json));

    [Theory]
    [InlineData("\"(0,0;0,0)\"")]
    [InlineData("{\"top\":[-1],\"bottom\":[1]}")]
    [InlineData("{}")]
    [InlineData("null")]
    [InlineData("7")]
    public void JSON_is_no_way_round_validation(string json) =>
        Assert.IsType<NotationException>(
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Recurrent<Abelian>>(json)).InnerException);
}
