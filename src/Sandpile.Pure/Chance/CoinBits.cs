using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sandpile.Pure;

/// <summary>Seeded coins of any rational bias, exactly, 64 to a word.</summary>
/// <remarks>
/// A coin is heads when a uniform real is below p. That is settled at the first binary digit where the two
/// differ, so each random word gives one more digit to 64 coins at once. A fair coin takes one bit, and any
/// other bias about eight words for 64 coins. Digit d of block b is word d·2^32 + b of the toss's stream.
/// </remarks>
internal static class CoinBits
{
    /// <summary>The stream of a lane's toss number <paramref name="toss"/>, from 0.</summary>
    public static ulong Address(ulong key, int lane, long toss) => RandomSource.Word(RandomSource.Word(key, (ulong)lane), (ulong)toss);

    /// <summary>Coins 64·block to 64·block + 63 of a toss. Only those flagged in <paramref name="open"/> are tossed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Block(Probability.Binary p, ulong address, int block, ulong open)
    {
        ulong heads = p.IsOne ? open : 0;
        for (int place = 0; place < p.Length && open != 0; place++)
        {
            ulong differ = open & RandomSource.Word(address, ((ulong)place << 32) + (ulong)block);
            heads |= p.Digit(place) ? differ : 0;
            open ^= differ;
        }
        return heads;
    }

    /// <summary>Four blocks from <paramref name="block"/> on, with the same bits as <see cref="Block"/> gives each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<ulong> FourBlocks(Probability.Binary p, ulong address, int block, Vector256<ulong> open)
    {
        Vector256<ulong> heads = p.IsOne ? open : Vector256<ulong>.Zero;
        Vector256<ulong> counter = Vector256.Create(address + ((ulong)block * RandomSource.Gamma)) + (Vector256.Create(1UL, 2, 3, 4) * RandomSource.Gamma);
        for (int place = 0; place < p.Length && open != Vector256<ulong>.Zero; place++)
        {
            Vector256<ulong> differ = open & RandomSource.Mix(counter);
            heads |= differ & Vector256.Create(p.Digit(place) ? ulong.MaxValue : 0);
            open ^= differ;
            counter += Vector256.Create(RandomSource.Gamma << 32);
        }
        return heads;
    }

    /// <summary>Flags the coins of a block that a toss of <paramref name="count"/> coins has.</summary>
    public static ulong Present(int count, int block) => (count - (64L * block)) switch
    {
        <= 0 => 0,
        >= 64 => ulong.MaxValue,
        long left => (1UL << (int)left) - 1,
    };
}
