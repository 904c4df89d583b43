namespace Sandpile.Pure;

/// <summary>
/// Dhar's burning of an abelian recurrent configuration, in O(m+n). Fire the sink. Then, round by round, topple
/// all the unstable bottom vertices and all the unstable top ones. A vertex that has toppled is burnt.
/// </summary>
internal static class Burning
{
    public static Tuned<StableConfiguration, long> Delay { get; } =
        Defined.As<StableConfiguration, long>(SumOfRounds).TunedBy(BurningRoundsKernel.Delay);

    public static Tuned<StableConfiguration, ImmutableArray<Vertex>> Order { get; } =
        Defined.As<StableConfiguration, ImmutableArray<Vertex>>(FullestFirst).TunedBy(BurningRoundsKernel.Order);

    // A vertex that burns in round k is unburnt at the start of k rounds.
    private static long SumOfRounds(StableConfiguration c) =>
        Rounds(c).Sum(unburnt => (long)unburnt.Top + unburnt.Bottom);

    // On each side the fullest vertices burn first.
    private static ImmutableArray<Vertex> FullestFirst(StableConfiguration c)
    {
        int[] tops = Counting.Ranking(c.Top.AsSpan(), c.N - 1);
        int[] bottoms = Counting.Ranking(c.Bottom.AsSpan(), c.M);
        Unburnt[] rounds = [.. Rounds(c), new(Top: 0, Bottom: 0)];
        return [.. rounds.Zip(rounds.Skip(1), BurntBetween).SelectMany(round => round)];

        IEnumerable<Vertex> BurntBetween(Unburnt before, Unburnt after) => Enumerable.Concat(
            bottoms[after.Bottom..before.Bottom].Select(Vertex.Bottom).Reverse(),
            tops[after.Top..before.Top].Select(Vertex.Top).Reverse());
    }

    // What is unburnt at the start of each round. A vertex has had a grain from each burnt neighbour, so it stays
    // unburnt while it holds fewer grains than it has unburnt neighbours. Each round burns a bottom vertex.
    private static IEnumerable<Unburnt> Rounds(StableConfiguration c)
    {
        int[] topsBelow = [0, .. Counting.AtMost(c.Top.AsSpan(), c.N)];
        int[] bottomsBelow = [0, .. Counting.AtMost(c.Bottom.AsSpan(), c.M)];
        return Sequences.Iterate(new Unburnt(c.M, c.N), Round).Take(c.N).TakeWhile(unburnt => unburnt.Bottom > 0);

        Unburnt Round(Unburnt before)
        {
            int bottom = bottomsBelow[before.Top];
            return new(topsBelow[bottom], bottom);
        }
    }

    private readonly record struct Unburnt(int Top, int Bottom);
}

public sealed partial class Abelian
{
    /// <summary>
    /// Fire the sink. In round k topple all unstable bottom vertices, then all unstable top ones; each
    /// toppling counts k. The sum equals the bounce of Φ of the sorted configuration, turned by 180 degrees.
    /// </summary>
    public static long Delay(Recurrent<Abelian> configuration) => Burning.Delay.Of(configuration.Stable);
}
