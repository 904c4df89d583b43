using System.Numerics;
using Fractions;

namespace Sandpile.Pure;

/// <summary>Every outcome of one toss or one draw with its chance, lazily and in lexicographic order.</summary>
internal static class DrawOutcomes
{
    public static double Count(Instruction.Toss toss) => toss.P == Probability.One ? 1 : Math.Pow(2, toss.Count);

    public static double Count(Instruction.Draw draw) =>
        Enumerable.Range(0, draw.Count).Aggregate(1.0, (ways, index) => ways * draw.BoundOf(index));

    public static IEnumerable<(object?, W)> Of<W>(Instruction.Toss toss, Arithmetic<W> arithmetic)
    {
        if (toss.P == Probability.One)
        {
            yield return (Enumerable.Repeat(true, toss.Count).ToImmutableArray(), arithmetic.One);
            yield break;
        }
        W[] ofHeads = Powers(toss.P.Value, toss.Count, arithmetic);
        W[] ofTails = Powers(Fraction.One - toss.P.Value, toss.Count, arithmetic);
        for (long binary = 0; binary < 1L << toss.Count; binary++)
        {
            int heads = BitOperations.PopCount((ulong)binary);
            yield return (Coins(binary, toss.Count), arithmetic.Multiply(ofHeads[heads], ofTails[toss.Count - heads]));
        }
    }

    public static IEnumerable<(object?, W)> Of<W>(Instruction.Draw draw, Arithmetic<W> arithmetic)
    {
        long ways = (long)Count(draw);
        W each = arithmetic.Of(new Fraction(1, ways));
        for (long way = 0; way < ways; way++)
            yield return (Numbers(way, draw), each);
    }

    private static W[] Powers<W>(Fraction chance, int highest, Arithmetic<W> arithmetic) =>
        [.. Enumerable.Repeat(arithmetic.Of(chance), highest).Running(arithmetic.One, arithmetic.Multiply)];

    private static ImmutableArray<bool> Coins(long binary, int count)
    {
        bool[] coins = new bool[count];
        for (int i = 0; i < count; i++)
            coins[i] = ((binary >> (count - 1 - i)) & 1) == 1;
        return coins.Freeze();
    }

    // The digits of a number whose places have the draw's bounds for their bases.
    private static ImmutableArray<int> Numbers(long way, Instruction.Draw draw)
    {
        int[] numbers = new int[draw.Count];
        for (int i = draw.Count - 1; i >= 0; i--)
        {
            numbers[i] = (int)(way % draw.BoundOf(i));
            way /= draw.BoundOf(i);
        }
        return numbers.Freeze();
    }
}
