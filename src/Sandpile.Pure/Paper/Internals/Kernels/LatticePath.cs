using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary><see cref="Lattice"/> for kernels: on arrays, and without a branch on the data.</summary>
internal static class LatticePath
{
    private const ulong EightEasts = 0x0101_0101_0101_0101;

    /// <summary>1 for an east step, and 0 for a north step.</summary>
    public static int EastBit(this LatticeStep step) => (int)step;

    /// <summary>1 for a north step, and 0 for an east step.</summary>
    public static int NorthBit(this LatticeStep step) => (int)step ^ 1;

    public static LatticeStep EastIf(int bit) => (LatticeStep)bit;

    public static LatticeStep NorthIf(int bit) => (LatticeStep)(bit ^ 1);

    /// <summary>The path whose i-th step of a kind comes after <c>places[i] + shift</c> of the other kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LatticeStep[] With(LatticeStep kind, ReadOnlySpan<int> places, int shift, int length)
    {
        // A new array is all north.
        LatticeStep[] path = kind == LatticeStep.East ? new LatticeStep[length] : AllEast(length);
        for (int i = 0; i < places.Length; i++)
            path[places[i] + shift + i] = kind;
        return path;
    }

    /// <summary>The inverse of <see cref="With"/>, for the first <paramref name="count"/> steps of a kind.</summary>
    public static int[] Places(ImmutableArray<LatticeStep> path, LatticeStep kind, int shift, int count)
    {
        int[] places = new int[count];
        for (int at = 0, i = 0; i < places.Length; at++)
        {
            places[i] = at - i - shift;
            i += (int)(path[at] ^ kind) ^ 1;
        }
        return places;
    }

    // Exhaustive checks make short paths by the billion, and there a call to Fill costs as much as the array.
    // Three words cover them, and may overlap.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LatticeStep[] AllEast(int length)
    {
        LatticeStep[] path = new LatticeStep[length];
        if (length is < sizeof(ulong) or > 3 * sizeof(ulong))
        {
            Array.Fill(path, LatticeStep.East);
            return path;
        }
        Span<byte> bytes = MemoryMarshal.AsBytes(path.AsSpan());
        int last = length - sizeof(ulong);
        MemoryMarshal.Write(bytes, EightEasts);
        MemoryMarshal.Write(bytes[(last / 2)..], EightEasts);
        MemoryMarshal.Write(bytes[last..], EightEasts);
        return path;
    }
}
