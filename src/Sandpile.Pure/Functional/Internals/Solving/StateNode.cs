using System.Numerics;
using System.Runtime.InteropServices;
using Fractions;

namespace Sandpile.Pure;

/// <summary>A state of a <see cref="StateGraph"/>, with the steps into and out of it.</summary>
/// <remarks>
/// The steps out share one denominator, so that a whole row is reduced by one greatest common divisor.
/// A step from a state to itself only delays, and is left out.
/// </remarks>
internal sealed class StateNode(object? state)
{
    private readonly Dictionary<StateNode, BigInteger> numerators = [];
    private BigInteger denominator = 1;

    public object? State => state;

    public bool IsAbsorbing { get; private set; } = true;

    public HashSet<StateNode> In { get; } = [];

    public IReadOnlyCollection<StateNode> Out => numerators.Keys;

    /// <summary>The chance of a step to any other state.</summary>
    public Fraction Leaving => new(Total, denominator);

    private BigInteger Total => numerators.Values.Aggregate(BigInteger.Zero, BigInteger.Add);

    public Fraction ChanceOf(StateNode next) => new(numerators[next], denominator);

    public void SetSteps(IReadOnlyList<(StateNode To, Fraction Chance)> steps)
    {
        IsAbsorbing = false;
        denominator = steps.Select(step => step.Chance.Denominator).Aggregate(BigInteger.One, LeastCommonMultiple);
        foreach ((StateNode to, Fraction chance) in steps)
            Link(to, chance.Numerator * (denominator / chance.Denominator));
    }

    /// <summary>Sends what enters <paramref name="via"/> straight on to where it would leave for.</summary>
    /// <returns>The size of the numbers, in bits.</returns>
    public long Bypass(StateNode via)
    {
        numerators.Remove(via, out BigInteger entering);
        BigInteger leaving = via.Total;
        BigInteger shared = BigInteger.GreatestCommonDivisor(entering, leaving);
        entering /= shared;
        leaving /= shared;
        Rescale(number => number * leaving);
        foreach ((StateNode to, BigInteger numerator) in via.numerators)
            Link(to, entering * numerator);
        BigInteger divisor = numerators.Values.Aggregate(denominator, BigInteger.GreatestCommonDivisor);
        if (!divisor.IsOne)
            Rescale(number => number / divisor);
        return denominator.GetBitLength();
    }

    public void Detach()
    {
        foreach (StateNode to in Out)
            to.In.Remove(this);
        numerators.Clear();
    }

    private static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) =>
        a / BigInteger.GreatestCommonDivisor(a, b) * b;

    private void Link(StateNode to, BigInteger numerator)
    {
        if (to == this)
            return;
        bool isNew = to.In.Add(this);
        numerators[to] = isNew ? numerator : numerators[to] + numerator;
    }

    private void Rescale(Func<BigInteger, BigInteger> change)
    {
        denominator = change(denominator);
        foreach (StateNode to in Out)
        {
            ref BigInteger numerator = ref CollectionsMarshal.GetValueRefOrNullRef(numerators, to);
            numerator = change(numerator);
        }
    }
}
