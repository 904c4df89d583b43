using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sandpile.Pure;

/// <summary>An immutable place in a stream of random bits (SplitMix64). It is not fit for cryptography.</summary>
/// <remarks>
/// Every seeded result depends on this file and on <c>CoinBits</c>. Seeds are kept for good, so their bits
/// must never change.
/// </remarks>
public readonly partial record struct RandomSource
{
    internal const ulong Gamma = 0x9E3779B97F4A7C15;
    private const ulong FirstFactor = 0xBF58476D1CE4E5B9;
    private const ulong SecondFactor = 0x94D049BB133111EB;
    private readonly ulong state;

    private RandomSource(ulong state) => this.state = state;

    /// <summary>The source that a seed names. <c>default</c> is that of seed 0.</summary>
    public static RandomSource FromSeed(long seed) => new(Mix((ulong)seed));

    internal (ulong Word, RandomSource Next) Draw() => (Word(state, 0), Skip());

    internal RandomSource Skip() => new(state + Gamma);

    /// <summary>
    /// A uniform number below a bound, by Lemire's method: the high half of word·bound, rejecting the
    /// 2^64 mod bound words that would bias it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal (int Number, RandomSource Next) Below(int bound)
    {
        ulong range = (uint)bound;
        for (ulong place = state + Gamma; ; place += Gamma)
        {
            ulong high = Math.BigMul(Mix(place), range, out ulong low);
            if (low >= range || low >= (0 - range) % range)
                return ((int)high, new(place));
        }
    }

    /// <summary>The generator is counter-based: any word of the stream that a key names can be had at once.</summary>
    internal static ulong Word(ulong key, ulong index) => Mix(key + ((index + 1) * Gamma));

    internal static Vector256<ulong> Mix(Vector256<ulong> z)
    {
        z = (z ^ (z >>> 30)) * FirstFactor;
        z = (z ^ (z >>> 27)) * SecondFactor;
        return z ^ (z >>> 31);
    }

    /// <summary>The finaliser of SplitMix64 (Steele, Lea and Flood), which is one to one.</summary>
    internal static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * FirstFactor;
        z = (z ^ (z >> 27)) * SecondFactor;
        return z ^ (z >> 31);
    }
}
