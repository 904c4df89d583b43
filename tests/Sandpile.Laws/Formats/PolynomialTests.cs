using System.Numerics;

namespace Sandpile.Laws;

public class PolynomialTests
{
    // The lacking polynomial of Chan, Marckert and Selig has the counts by level, read backwards.
    [Fact]
    public void Coefficients_are_those_of_the_powers_from_0()
    {
        IEnumerable<BigInteger> lacking = Stochastic.CountByLevel(2, 3).OrThrow().Reverse();
        Assert.Equal("39*q^4 + 30*q^3 + 15*q^2 + 5*q + 1", Polynomials.Text(lacking));
        Assert.Equal("39 q^{4} + 30 q^{3} + 15 q^{2} + 5 q + 1", Polynomials.Latex(lacking));
    }

    [Fact]
    public void A_tally_has_a_variable_for_each_part_of_its_key()
    {
        Assert.Equal("q^4 + 2*q^3", Polynomials.Text(Families.Polyominoes.Tally(1, 2, Statistics.Area).OrThrow()));
        Assert.Equal(
            "q^{4} t^{3} u + q^{3} t^{4} u + q^{3} t^{3} u",
            Polynomials.Latex(Families.Polyominoes.Tally(1, 2, p => (p.Area, p.Bounce, p.M, 0)).OrThrow()));
    }

    [Fact]
    public void Zeros_are_left_out_and_signs_are_kept()
    {
        Assert.Equal("0", Polynomials.Text([0, 0]));
        Assert.Equal("-q^3 - 2*q^2 - 1", Polynomials.Text([-1, 0, -2, -1]));
        Assert.Equal("3*q^(-12)", Polynomials.Text(Term(-12, 3)));
        Assert.Equal("3 q^{-12}", Polynomials.Latex(Term(-12, 3)));
    }

    [Fact]
    public void A_key_that_gives_no_powers_is_refused()
    {
        Throws(() => Polynomials.Text(Term((1, 0.5), 1)), Condition.InRange, "the key (1, 0.5) gives no powers");
        Throws(() => Polynomials.Text(Term((1, 2, 3, 4, 5), 1)), Condition.InRange, "has 5 parts");
    }

    private static KeyValuePair<TKey, BigInteger>[] Term<TKey>(TKey key, int count) => [new(key, count)];
}
