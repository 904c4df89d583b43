using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Pascal's triangle, as far as a size needs it, and the pairs of paths that it counts.</summary>
/// <remarks>
/// Every family that is ranked is at heart the pairs of lattice paths, each of m east and n-1 north steps, in which
/// the lower path is never west of the upper.
/// </remarks>
internal sealed class PathCounts<T>
    where T : IBinaryInteger<T>
{
    private readonly T[] paths;
    private readonly int width;

    /// <summary>The counts for -1 to m+1 east steps and -1 to n north steps. No path has -1 steps.</summary>
    public PathCounts(int m, int n, Budget watched)
    {
        Watched = watched;
        width = n + 2;
        paths = new T[(m + 3) * width];
        for (int east = 0; east <= m + 1; east++)
        {
            watched.Poll();
            for (int north = 0; north <= n; north++)
                Paths(east, north) = east + north == 0 ? T.One : Paths(east - 1, north) + Paths(east, north - 1);
        }
    }

    public Budget Watched { get; }

    /// <summary>The ways to finish in some steps, when each path has so many east steps still to take.</summary>
    /// <remarks>
    /// From all pairs take those that cross. Swapping their tails at the first crossing gives any pair at all in
    /// which an east step has passed from the lower path to the upper (Lindström, Gessel and Viennot).
    /// </remarks>
    public T Pairs(int steps, int upperEasts, int lowerEasts)
    {
        if (lowerEasts < 0 || lowerEasts > upperEasts || upperEasts > steps)
            return T.Zero;
        int upperNorths = steps - upperEasts;
        int lowerNorths = steps - lowerEasts;
        T all = Paths(upperEasts, upperNorths) * Paths(lowerEasts, lowerNorths);
        T crossing = Paths(upperEasts + 1, upperNorths - 1) * Paths(lowerEasts - 1, lowerNorths + 1);
        return all - crossing;
    }

    private ref T Paths(int east, int north) => ref paths[((east + 1) * width) + north + 1];
}
