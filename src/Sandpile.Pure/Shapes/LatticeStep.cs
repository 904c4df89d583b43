namespace Sandpile.Pure;

/// <summary>A unit step of a lattice path. The numbers are SageMath's.</summary>
public enum LatticeStep : byte
{
    /// <summary>N, by (0,1).</summary>
    North = 0,

    /// <summary>E, by (1,0).</summary>
    East = 1,
}

/// <summary>Passes between a lattice path and the places of its steps, without a branch on the data.</summary>
internal static class LatticePath
{
    public static LatticeStep Other(this LatticeStep step) => step ^ LatticeStep.East;

    /// <summary>The path in which the i-th <paramref name="kind"/> step comes after <c>places[i] + shift</c> steps of the other kind.</summary>
    public static LatticeStep[] With(LatticeStep kind, ReadOnlySpan<int> places, int shift, int length)
    {
        LatticeStep[] path = new LatticeStep[length];
        Array.Fill(path, kind.Other());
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
}
