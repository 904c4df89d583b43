namespace Sandpile.Pure;

/// <summary>Which unstable vertex topples next. The order changes the trace, and never its end.</summary>
public sealed class TopplingOrder
{
    private readonly Func<Configuration, Vertex> choose;

    private TopplingOrder(Func<Configuration, Vertex> choose) => this.choose = choose;

    /// <summary>The first unstable vertex, top before bottom, as in Figures 1 and 2.</summary>
    public static TopplingOrder First { get; } = new(c => c.FirstUnstable!.Value);

    /// <summary>The last unstable vertex, bottom before top.</summary>
    public static TopplingOrder Last { get; } = new(c => Unstable(c).Last());

    /// <summary>The unstable vertex with the least key, and the first of those on a tie.</summary>
    public static TopplingOrder By<TKey>(Func<Configuration, Vertex, TKey> key)
        where TKey : IComparable<TKey> => new(c => Unstable(c).MinBy(vertex => key(c, vertex)));

    /// <summary>The vertex to topple in an unstable configuration.</summary>
    internal Vertex Next(Configuration unstable) => choose(unstable);

    private static IEnumerable<Vertex> Unstable(Configuration c) =>
        from index in Enumerable.Range(0, c.M + c.N)
        let vertex = Vertex.AtIndex(index, c.M)
        where c.Height(vertex) >= c.Degree(vertex)
        select vertex;
}
