using System.Runtime.CompilerServices;
using Fractions;

namespace Sandpile.Pure;

// A weighted choice is a balanced tree of biased coins, so no interpreter needs to know of it.
public static partial class Rand
{
    /// <summary>
    /// One of the values, with a chance in exact proportion to its weight. A negative weight is refused, and so are
    /// weights that are all 0.
    /// </summary>
    public static Rand<A> Weighted<A>(params IEnumerable<(A Value, Fraction Weight)> choices)
    {
        (A Value, Fraction Weight)[] all = [.. choices.Select(choice => (choice.Value, choice.Weight.Reduce()))];
        if (WhyNotWeights([.. all.Select(choice => choice.Weight)]) is Violation why)
            return Refuse<A>(why);
        int[] possible = [.. Enumerable.Range(0, all.Length).Where(index => all[index].Weight.IsPositive)];
        return ByHalves(possible, index => all[index].Weight).Choice.Select(index => all[index].Value);
    }

    /// <summary>One of the values, with a chance in proportion to its weight. This takes F#'s pairs.</summary>
    public static Rand<A> Weighted<A>(IEnumerable<Tuple<A, Fraction>> choices) =>
        Weighted(choices.Select(choice => choice.ToValueTuple()));

    /// <summary>One of the values, with a chance in proportion to its whole weight. This takes F#'s pairs.</summary>
    public static Rand<A> Weighted<A>(IEnumerable<Tuple<A, int>> choices) =>
        Weighted(choices.Select(choice => (choice.Item1, new Fraction(choice.Item2))));

    /// <summary>The program that gives each value of a distribution with its probability.</summary>
    [OverloadResolutionPriority(-1)]
    public static Rand<A> From<A>(Distribution<A> distribution) => Weighted<A>(distribution);

    /// <summary>A coin chooses the first half on tails and the second on heads, and so on within that half.</summary>
    private static (Rand<int> Choice, Fraction Total) ByHalves(ReadOnlySpan<int> items, Func<int, Fraction> weight)
    {
        if (items is [int only])
            return (Return(only), weight(only));
        var first = ByHalves(items[..(items.Length / 2)], weight);
        var second = ByHalves(items[(items.Length / 2)..], weight);
        Fraction total = first.Total + second.Total;
        Rand<bool> coin = Coin(Probability.Trusted(second.Total / total));
        return (coin.Bind(heads => heads ? second.Choice : first.Choice), total);
    }
}
