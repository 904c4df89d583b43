using System.Runtime.InteropServices;

namespace Sandpile.Pure;

// How each family that is ranked spells its members as words, in the order in which it lists them.

/// <summary>A Motzkin path is its own word.</summary>
internal sealed class MotzkinRanks : WordRanks<MotzkinPath>
{
    protected override ReadOnlySpan<byte> Spell(MotzkinPath member) => MemoryMarshal.AsBytes(member.Steps.AsSpan());

    protected override MotzkinPath Read(byte[] word, int m) =>
        new(Array.ConvertAll(word, step => (MotzkinStep)step), m);
}

/// <summary>Between its first 1 and its last 0, a Dyck word is read two letters at a time.</summary>
internal sealed class DyckRanks : WordRanks<DyckWord>
{
    protected override ReadOnlySpan<byte> Spell(DyckWord member)
    {
        ReadOnlySpan<bool> inner = member.Letters.AsSpan()[1..^1];
        byte[] word = new byte[inner.Length / 2];
        for (int i = 0; i < word.Length; i++)
            word[i] = (byte)((inner[2 * i] ? 0b10 : 0) | (inner[(2 * i) + 1] ? 0b01 : 0));
        return word;
    }

    protected override DyckWord Read(byte[] word, int m)
    {
        bool[] letters = new bool[(2 * word.Length) + 2];
        letters[0] = true;
        for (int i = 0; i < word.Length; i++)
        {
            letters[(2 * i) + 1] = (word[i] & 0b10) != 0;
            letters[(2 * i) + 2] = (word[i] & 0b01) != 0;
        }
        return new(letters, m);
    }
}

/// <summary>The first and last step of each path are the same in every polyomino, and are left out.</summary>
internal sealed class PolyominoRanks() : PairRanks<Polyomino>(eastLetter: 1)
{
    protected override ReadOnlySpan<byte> Upper(Polyomino member) => Inner(member.Upper);

    protected override ReadOnlySpan<byte> Lower(Polyomino member) => Inner(member.Lower);

    protected override Polyomino Read(byte[] upper, byte[] lower, int m, int n)
    {
        LatticeStep[] upperPath = [LatticeStep.North, .. Steps(upper), LatticeStep.East];
        LatticeStep[] lowerPath = [LatticeStep.East, .. Steps(lower), LatticeStep.North];
        return new(upperPath, lowerPath, m);
    }

    private static ReadOnlySpan<byte> Inner(ImmutableArray<LatticeStep> path) =>
        MemoryMarshal.AsBytes(path.AsSpan()[1..^1]);

    private static ReadOnlySpan<LatticeStep> Steps(ReadOnlySpan<byte> word) =>
        MemoryMarshal.Cast<byte, LatticeStep>(word);
}

/// <summary>
/// A sorted side is a word with a 0 for each vertex, after as many 1s as the vertex has grains, and such words are
/// in the order of their sides. The last bottom vertex is always full, and is left out.
/// </summary>
internal sealed class ConfigurationRanks<TMember>(
    Func<StableConfiguration, TMember> narrow, Func<TMember, StableConfiguration> widen)
    : PairRanks<TMember>(eastLetter: 0)
{
    protected override ReadOnlySpan<byte> Upper(TMember member)
    {
        StableConfiguration c = widen(member);
        return Spell(c.Top.AsSpan(), c.M + c.N - 1);
    }

    protected override ReadOnlySpan<byte> Lower(TMember member)
    {
        StableConfiguration c = widen(member);
        return Spell(c.Bottom.AsSpan()[..^1], c.M + c.N - 1);
    }

    protected override TMember Read(byte[] upper, byte[] lower, int m, int n)
    {
        int[] top = Heights(upper, m);
        int[] bottom = Heights([.. lower, 0], n);
        return narrow(new(top.Freeze(), bottom.Freeze()));
    }

    private static byte[] Spell(ReadOnlySpan<int> heights, int length)
    {
        byte[] word = new byte[length];
        word.AsSpan().Fill(1);
        for (int i = 0; i < heights.Length; i++)
            word[heights[i] + i] = 0;
        return word;
    }

    private static int[] Heights(byte[] word, int vertices)
    {
        int[] heights = new int[vertices];
        for (int at = 0, i = 0; i < vertices; at++)
        {
            heights[i] = at - i;
            i += 1 - word[at];
        }
        return heights;
    }
}
