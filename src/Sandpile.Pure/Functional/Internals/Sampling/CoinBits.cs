using System.Runtime.CompilerServices;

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
    public static ulong Address(ulong key, int lane, long toss) =>
        RandomSource.Word(RandomSource.Word(key, (ulong)lane), (ulong)toss);

    /// <summary>All the coins of the toss that has this stream.</summary>
    public static ImmutableArray<bool> Toss(Probability p, ulong address, int count)
    {
        bool[] coins = new bool[count];
        ulong heads = 0;
        for (int i = 0; i < coins.Length; i++)
        {
            if (i % 64 == 0)
                heads = Block(p.Expansion, address, i / 64, Present(count, i / 64));
            coins[i] = (heads & 1) == 1;
            heads >>= 1;
        }
        return coins.Freeze();
    }

    /// <summary>Those of coins 64·block to 64·block + 63 that are flagged in <paramref name="open"/>.</summary>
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

    /// <summary>Flags the coins of a block that a toss of <paramref name="count"/> coins has.</summary>
    public static ulong Present(int count, int block) => (count - (64L * block)) switch
    {
        <= 0 => 0,
        >= 64 => ulong.MaxValue,
        long left => (1UL << (int)left) - 1,
    };
}
