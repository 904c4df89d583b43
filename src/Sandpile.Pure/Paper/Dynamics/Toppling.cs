namespace Sandpile.Pure;

/// <summary>One toppling: a step of a trace (Figures 1 and 2).</summary>
public sealed partial record Toppling
{
    internal Toppling(Configuration before, Vertex vertex, ImmutableArray<bool> sent)
    {
        Before = before;
        Vertex = vertex;
        Sent = sent;
        After = vertex.IsTop
            ? new(Losing(before.Top), Gaining(before.Bottom, sent.AsSpan()))
            : new(Gaining(before.Top, sent.AsSpan()[1..]), Losing(before.Bottom));

        ImmutableArray<long> Losing(ImmutableArray<long> side) =>
            side.SetItem(vertex.Number - 1, before.Height(vertex) - sent.AsSpan().Count(true));
    }

    /// <summary>The configuration before the toppling.</summary>
    public Configuration Before { get; }

    /// <summary>The vertex that topples.</summary>
    public Vertex Vertex { get; }

    /// <summary>For each neighbour in order, whether it got a grain. A bottom vertex's first is the sink.</summary>
    public ImmutableArray<bool> Sent { get; }

    /// <summary>The configuration after the toppling.</summary>
    public Configuration After { get; }

    /// <inheritdoc/>
    public bool Equals(Toppling? other) =>
        other is not null && Before == other.Before && Vertex == other.Vertex && Sent.SameAs(other.Sent);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Before, Vertex, Content.Hash(Sent));

    /// <summary>The toppling as text, such as <c>(2,1;0,2) → (0,1;1,3) by top vertex 1</c>.</summary>
    public override string ToString() => $"{Before} → {After} by {Vertex}";

    internal static Violation? CheckCanTopple(Configuration c, Vertex vertex) =>
        c.CheckHas(vertex) ?? CheckUnstable(vertex, c.Height(vertex), c.Degree(vertex));

    private static Violation? CheckUnstable(Vertex vertex, long height, int degree)
    {
        if (height >= degree)
            return null;
        FormattableString cause = $"{vertex} holds {height} grains; it topples only with at least {degree}";
        return Violation.Of(Condition.Unstable, $"{vertex}", cause);
    }

    private static ImmutableArray<long> Gaining(ImmutableArray<long> side, ReadOnlySpan<bool> sent)
    {
        long[] heights = [.. side];
        for (int i = 0; i < heights.Length; i++)
            heights[i] += sent[i] ? 1 : 0;
        return heights.Freeze();
    }
}
