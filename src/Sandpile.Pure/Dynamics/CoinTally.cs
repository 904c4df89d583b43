using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Sandpile.Pure;

/// <summary>Adds the heads of many tosses to one side's heights, without visiting the coins one by one.</summary>
/// <remarks>
/// Masking a word of coins with 0x0101…01 spreads every eighth coin into a byte of its own, so eight
/// shifts and adds count all 64. A byte holds 255, so the counts are delivered at least that often.
/// The vector and scalar paths fill the same counters with the same bits.
/// </remarks>
internal sealed class CoinTally
{
    private const ulong EveryEighth = 0x0101010101010101;
    private readonly Probability.Binary p;
    private readonly long[] heights;
    private readonly Budget watched;
    private readonly ulong[] present;

    // Blocks go in fours. Byte b of counters[32·four + 4·shift + lane] counts coin 8b + shift of block 4·four + lane.
    private readonly ulong[] counters;
    private int undelivered;

    public CoinTally(Probability p, long[] heights, Budget watched)
    {
        (this.p, this.heights, this.watched) = (p.Expansion, heights, watched);
        present = new ulong[(heights.Length + 255) / 256 * 4];
        for (int block = 0; block < present.Length; block++)
            present[block] = CoinBits.Present(heights.Length, block);
        counters = new ulong[8 * present.Length];
    }

    public int Degree => heights.Length;

    /// <summary>Tosses a coin for each neighbour, and gives the number of heads.</summary>
    public int Toss(ulong address)
    {
        int sent = Vector256.IsHardwareAccelerated && Degree > 64 ? TossVectors(address) : TossWords(address);
        if (++undelivered == byte.MaxValue)
            Deliver();
        return sent;
    }

    public void Deliver()
    {
        if (undelivered == 0)
            return;
        watched.Poll();
        for (int coin = 0; coin < heights.Length; coin++)
            heights[coin] += (byte)(counters[Counter(coin >> 6) + (4 * (coin & 7))] >> (coin & 56));
        Array.Clear(counters);
        undelivered = 0;
    }

    private static int Counter(int block) => (8 * (block & ~3)) + (block & 3);

    private int TossWords(ulong address)
    {
        int sent = 0;
        for (int block = 0; block < present.Length && present[block] != 0; block++)
        {
            ulong heads = CoinBits.Block(p, address, block, present[block]);
            sent += BitOperations.PopCount(heads);
            for (int shift = 0; shift < 8; shift++)
                counters[Counter(block) + (4 * shift)] += (heads >> shift) & EveryEighth;
        }
        return sent;
    }

    private int TossVectors(ulong address)
    {
        int sent = 0;
        for (int block = 0; block < present.Length; block += 4)
        {
            Vector256<ulong> heads = CoinBits.FourBlocks(p, address, block, Vector256.Create(present, block));
            sent += BitOperations.PopCount(heads[0]) + BitOperations.PopCount(heads[1]) + BitOperations.PopCount(heads[2]) + BitOperations.PopCount(heads[3]);
            Span<Vector256<ulong>> counts = MemoryMarshal.Cast<ulong, Vector256<ulong>>(counters.AsSpan(8 * block, 32));
            for (int shift = 0; shift < counts.Length; shift++, heads >>>= 1)
                counts[shift] += heads & Vector256.Create(EveryEighth);
        }
        return sent;
    }
}
