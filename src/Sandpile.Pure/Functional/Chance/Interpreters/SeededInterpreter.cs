using static Sandpile.Pure.Instruction;

namespace Sandpile.Pure;

/// <summary>
/// Runs a program from a seed. A <see cref="RandomSource"/> is immutable: a draw gives a value and the next source,
/// and this class is the one place that keeps it. A bind draws nothing, so the monad laws hold seed for seed.
/// </summary>
internal class SeededInterpreter(RandomSource source) : PathInterpreter
{
    private Lanes? lanes;

    /// <summary>What is left of the source.</summary>
    public RandomSource Source { get; protected set; } = source;

    protected override Instruction Answer(Draw draw)
    {
        int[] numbers = new int[draw.Count];
        for (int i = 0; i < numbers.Length; i++)
            numbers[i] = NextBelow(draw.BoundOf(i));
        return new Return(numbers.Freeze());
    }

    /// <summary>All the coins of a toss grow from one seed, which comes from its lane if it has one.</summary>
    protected override Instruction Answer(Toss toss)
    {
        ulong seed = toss.Lane is int lane ? NextSeedIn(lane) : NextSeed();
        return new Return(CoinBits.Toss(toss.P, seed, toss.Count));
    }

    protected override Instruction Answer(OpenLanes open)
    {
        lanes = new Lanes(NextSeed());
        return new Return(null);
    }

    private int NextBelow(int bound)
    {
        (int number, RandomSource rest) = Source.Below(bound);
        Source = rest;
        return number;
    }

    /// <summary>64 random bits.</summary>
    private ulong NextSeed()
    {
        (ulong seed, RandomSource rest) = Source.Draw();
        Source = rest;
        return seed;
    }

    private ulong NextSeedIn(int lane)
    {
        Lanes open = lanes ?? throw new InvalidOperationException("a program must open its lanes before it uses one");
        (ulong seed, Lanes rest) = open.Draw(lane);
        lanes = rest;
        return seed;
    }
}
