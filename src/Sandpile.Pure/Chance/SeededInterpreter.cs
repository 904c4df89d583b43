namespace Sandpile.Pure;

/// <summary>Draws from a <see cref="RandomSource"/>. A bind draws nothing, so the monad laws hold seed for seed.</summary>
internal sealed class SeededInterpreter(RandomSource source, Budget watched) : PathInterpreter(watched)
{
    private readonly Dictionary<int, long> tossesInLane = [];
    private ulong key;

    public RandomSource Source { get; private set; } = source;

    protected override Instruction Perform(Instruction request) => new Instruction.Return(request switch
    {
        Instruction.Toss toss => Toss(toss),
        Instruction.Draw draw => Draw(draw),
        Instruction.Tuned tuned => tuned.Kernel(OpenLanes(), Watched),
        _ => OpenLanes(),
    });

    private ulong OpenLanes()
    {
        tossesInLane.Clear();
        return key = Word();
    }

    private ImmutableArray<bool> Toss(Instruction.Toss toss)
    {
        ulong address = toss.Lane is int lane ? NextIn(lane) : Word();
        bool[] coins = new bool[toss.Count];
        ulong heads = 0;
        for (int i = 0; i < coins.Length; i++, heads >>= 1)
        {
            if (i % 64 == 0)
                heads = CoinBits.Block(toss.P.Expansion, address, i / 64, CoinBits.Present(coins.Length, i / 64));
            coins[i] = (heads & 1) == 1;
        }
        return coins.Freeze();
    }

    private ulong NextIn(int lane)
    {
        long earlier = tossesInLane.GetValueOrDefault(lane);
        tossesInLane[lane] = earlier + 1;
        return CoinBits.Address(key, lane, earlier);
    }

    private ImmutableArray<int> Draw(Instruction.Draw draw)
    {
        int[] drawn = new int[draw.Count];
        for (int i = 0; i < drawn.Length; i++)
            drawn[i] = Below((ulong)(draw.Bound - (i * draw.Shrink)));
        return drawn.Freeze();
    }

    // Lemire's method: the high half of word·bound, rejecting the 2^64 mod bound words that would bias it.
    private int Below(ulong bound)
    {
        while (true)
        {
            ulong high = Math.BigMul(Word(), bound, out ulong low);
            if (low >= bound || low >= (0 - bound) % bound)
                return (int)high;
        }
    }

    private ulong Word()
    {
        (ulong word, Source) = Source.Draw();
        return word;
    }
}
