using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>The words in which the paper describes a lattice path from (0,0).</summary>
internal static class Lattice
{
    public static LatticeStep Other(this LatticeStep step) => step == North ? East : North;

    /// <summary>The points that a path visits, both ends included.</summary>
    public static IEnumerable<(int X, int Y)> Points(this IEnumerable<LatticeStep> path) =>
        path.Running((X: 0, Y: 0), (at, step) => step == East ? (at.X + 1, at.Y) : (at.X, at.Y + 1));

    /// <summary>Where the steps of one kind occur: the y of each east step, or the x of each north step.</summary>
    public static IEnumerable<int> Places(this IEnumerable<LatticeStep> path, LatticeStep kind) =>
        path.Index().Where(step => step.Item == kind).Select((step, earlier) => step.Index - earlier);

    /// <summary>The path whose steps of one kind occur at these places. It ends with the last of them.</summary>
    public static IEnumerable<LatticeStep> PathWith(LatticeStep kind, IEnumerable<int> places) =>
        places.Zip(places.Prepend(0), (place, previous) => place - previous)
            .SelectMany(gap => Enumerable.Repeat(kind.Other(), gap).Append(kind));
}
