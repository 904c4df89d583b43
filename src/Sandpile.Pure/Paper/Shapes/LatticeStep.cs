namespace Sandpile.Pure;

/// <summary>A unit step of a lattice path. The numbers are SageMath's.</summary>
public enum LatticeStep : byte
{
    /// <summary>A step north, N, by (0,1).</summary>
    North = 0,

    /// <summary>A step east, E, by (1,0).</summary>
    East = 1,
}
