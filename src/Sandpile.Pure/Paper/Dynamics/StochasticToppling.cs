namespace Sandpile.Pure;

// The stochastic sandpile model (Section 1, Figure 2), written once for every interpreter.
public sealed partial class Stochastic
{
    /// <summary>A toppling: toss a coin for each neighbour, and send a grain on each head.</summary>
    /// <remarks>Each vertex has its own lane, so its k-th toppling meets the same coins in every order.</remarks>
    internal static Rand<Toppling> TossForEachNeighbour(Configuration c, Vertex vertex, Probability p) =>
        from heads in Rand.Toss(c.Degree(vertex), p, lane: vertex.Index(c.M))
        select new Toppling(c, vertex, heads);

    /// <summary>
    /// While some vertex is unstable, choose one and topple it. The order defaults to
    /// <see cref="TopplingOrder.First"/>.
    /// </summary>
    public static RandSequence<Toppling> Trace(Configuration configuration, Probability p, TopplingOrder? order = null)
    {
        Func<Configuration, Vertex> unstableVertexOf = (order ?? TopplingOrder.First).Next;

        // A RandSequence is a random list: step draws an item from the state, and next reads the new state off it.
        return RandSequence<Toppling>.Unfold(
            start: configuration,
            done: c => c.IsStable,
            step: c => TossForEachNeighbour(c, unstableVertexOf(c), p),
            next: toppling => toppling.After);
    }
}
