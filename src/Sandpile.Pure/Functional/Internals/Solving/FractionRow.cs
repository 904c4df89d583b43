using System.Numerics;
using System.Runtime.InteropServices;
using Fractions;

namespace Sandpile.Pure;

/// <summary>Steps that share one denominator, so that a whole row is reduced by one greatest common divisor.</summary>
internal sealed class FractionRow : IRow<Fraction>
{
    /// <summary>What an operation on short numbers costs, as a length in words.</summary>
    private const double OverheadInWords = 10;
    private const double BitsInWord = 32;

    private readonly Dictionary<int, BigInteger> numerators = [];
    private readonly int state;
    private BigInteger denominator;

    public FractionRow(int state, (int To, Fraction Chance)[] steps)
    {
        this.state = state;
        denominator = steps.Select(step => step.Chance.Denominator).Aggregate(BigInteger.One, LeastCommonMultiple);
        foreach ((int to, Fraction chance) in steps)
            Link(to, chance.Numerator * (denominator / chance.Denominator));
    }

    public IEnumerable<int> Targets => numerators.Keys;

    public Fraction Leaving => new(Total, denominator);

    private BigInteger Total => numerators.Values.Aggregate(BigInteger.Zero, BigInteger.Add);

    public Fraction ChanceOf(int target) => new(numerators[target], denominator);

    public double Bypass(int via, IRow<Fraction> onward)
    {
        FractionRow beyond = (FractionRow)onward;
        numerators.Remove(via, out BigInteger entering);
        BigInteger leaving = beyond.Total;
        BigInteger shared = BigInteger.GreatestCommonDivisor(entering, leaving);
        entering /= shared;
        leaving /= shared;
        Rescale(number => number * leaving);
        foreach ((int to, BigInteger numerator) in beyond.numerators)
            Link(to, entering * numerator);
        BigInteger divisor = numerators.Values.Aggregate(denominator, BigInteger.GreatestCommonDivisor);
        if (!divisor.IsOne)
            Rescale(number => number / divisor);
        double words = OverheadInWords + (denominator.GetBitLength() / BitsInWord);
        return numerators.Count * words * words;
    }

    private static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) =>
        a / BigInteger.GreatestCommonDivisor(a, b) * b;

    private void Link(int to, BigInteger numerator)
    {
        if (to != state)
            numerators[to] = numerators.GetValueOrDefault(to) + numerator;
    }

    private void Rescale(Func<BigInteger, BigInteger> change)
    {
        denominator = change(denominator);
        foreach (int to in numerators.Keys)
        {
            ref BigInteger numerator = ref CollectionsMarshal.GetValueRefOrNullRef(numerators, to);
            numerator = change(numerator);
        }
    }
}
