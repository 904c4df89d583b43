using System.Numerics;

namespace Sandpile.Laws;

public class ProbabilityTests
{
    [Theory]
    [InlineData("1/3", "1/3")]
    [InlineData("2 / 4", "1/2")]
    [InlineData("0.3", "3/10")]
    [InlineData(".25", "1/4")]
    [InlineData("1e-3", "1/1000")]
    [InlineData("1.0", "1")]
    public void A_probability_is_read_exactly(string text, string exact) => Assert.Equal(exact, $"{P(text)}");

    [Fact]
    public void A_double_means_the_decimal_that_it_prints_as()
    {
        Assert.Equal(Probability.Of(3, 10).OrThrow(), (Probability)0.3);
        Assert.Equal((default(Probability), Probability.One), ((Probability)0.5, (Probability)1));
    }

    [Theory]
    [InlineData(0, "0")]
    [InlineData(2, "2")]
    [InlineData(-0.5, "-0.5")]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    public void A_double_outside_the_range_is_refused_by_name(double p, string name) =>
        Refused(Probability.Of(p), Condition.InRange, $"p is {name};");

    [Fact]
    public void A_fraction_outside_the_range_is_refused_by_name()
    {
        Refused(Probability.Of(0, 1), Condition.InRange, "p is 0;");
        Refused(Probability.Of(1, 0), Condition.InRange, "p is 1/0;");
        Refused(Probability.Read("4/3"), Condition.InRange, "p is 4/3;");
        Refused(Probability.Read("NaN"), Condition.Notation, "p is 'NaN'");
        Refused(Probability.Read("0,5"), Condition.Notation, "p is '0,5'");
    }

    [Fact]
    public void The_binary_digits_are_right_past_the_first_word()
    {
        Probability.Binary seventh = P("1/7").Expansion;
        Assert.All(Enumerable.Range(0, 200), place => Assert.Equal(place % 3 == 2, seventh.Digit(place)));
        Assert.Equal(70, Probability.Of(1, BigInteger.One << 70).OrThrow().Expansion.Length);
    }
}
