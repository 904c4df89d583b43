using System.Numerics;
using System.Runtime.CompilerServices;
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
    private readonly ArraySegment<long> heights;
    private readonly Budget watched;
    private readonly ulong[] present;

    // Blocks go in fours. Byte b of counters[32·four + 4·shift + lane] counts coin 8b + shift of block 4·four + lane.
    private readonly ulong[] counters;
    private int undelivered;

    public CoinTally(Probability p, ArraySegment<long> heights, Budget watched)
    {
        this.p = p.Expansion;
        this.heights = heights;
        this.watched = watched;
        present = new ulong[(heights.Count + 255) / 256 * 4];
        for (int block = 0; block < present.Length; block++)
            present[block] = CoinBits.Present(heights.Count, block);
        counters = new ulong[8 * present.Length];
    }

    /// <summary>Tosses a coin for each neighbour, and gives the number of heads.</summary>
    public int Toss(ulong address)
    {
        int sent = Vector256.IsHardwareAccelerated && heights.Count > 64 ? TossVectors(address) : TossWords(address);
        undelivered++;
        if (undelivered == byte.MaxValue)
            Deliver();
        return sent;
    }

    public void Deliver()
    {
        if (undelivered == 0)
            return;
        watched.Poll();
        Span<long> side = heights;
        for (int coin = 0; coin < side.Length; coin++)
            side[coin] += (byte)(counters[Counter(coin >> 6) + (4 * (coin & 7))] >> (coin & 56));
        Array.Clear(counters);
        undelivered = 0;
    }

    private static int Counter(int block) => (8 * (block & ~3)) + (block & 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PopCount(Vector256<ulong> words)
    {
        int lower = BitOperations.PopCount(words[0]) + BitOperations.PopCount(words[1]);
        int upper = BitOperations.PopCount(words[2]) + BitOperations.PopCount(words[3]);
        return lower + upper;
    }

    /// <summary>Four blocks in a row, with the same bits as <see cref="CoinBits.Block"/> gives each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> FourBlocks(Probability.Binary p, ulong address, int block, Vector256<ulong> open)
    {
        Vector256<ulong> heads = p.IsOne ? open : Vector256<ulong>.Zero;
        Vector256<ulong> offsets = Vector256.Create(1UL, 2, 3, 4) * RandomSource.Gamma;
        Vector256<ulong> counter = Vector256.Create(address + ((ulong)block * RandomSource.Gamma)) + offsets;
        for (int place = 0; place < p.Length && open != Vector256<ulong>.Zero; place++)
        {
            Vector256<ulong> differ = open & RandomSource.Mix(counter);
            heads |= differ & Vector256.Create(p.Digit(place) ? ulong.MaxValue : 0);
            open ^= differ;
            counter += Vector256.Create(RandomSource.Gamma << 32);
        }
        return heads;
    }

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
            Vector256<ulong> heads = FourBlocks(p, address, block, Vector256.Create(present, block));
            sent += PopCount(heads);
            Span<Vector256<ulong>> counts = MemoryMarshal.Cast<ulong, Vector256<ulong>>(counters.AsSpan(8 * block, 32));
            for (int shift = 0; shift < counts.Length; shift++)
            {
                counts[shift] += heads & Vector256.Create(EveryEighth);
                heads >>>= 1;
            }
        }
        return sent;
    }
}
