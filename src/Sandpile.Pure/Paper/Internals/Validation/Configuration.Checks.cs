namespace Sandpile.Pure;

// Why some heights are no configuration, or a vertex is not one of its own. Null means that all is well.
public readonly partial record struct Configuration
{
    internal static Violation? Check(ReadOnlySpan<long> top, ReadOnlySpan<long> bottom)
    {
        if (Limits.CheckSize(top.Length, bottom.Length) is { } violation)
            return violation;
        long room = Limits.Grains;
        for (int index = 0; index < top.Length + bottom.Length; index++)
        {
            long height = index < top.Length ? top[index] : bottom[index - top.Length];
            if (height < 0)
                return Negative(Vertex.AtIndex(index, top.Length), height);
            room -= height;
            if (room <= 0)
                return TooMany(Vertex.AtIndex(index, top.Length));
        }
        return null;
    }

    internal static Violation Negative(Vertex vertex, long height) =>
        At(vertex, $"{vertex} holds {height} grains; a height cannot be negative");

    internal Violation? CheckHas(Vertex vertex)
    {
        int onItsSide = vertex.IsTop ? M : N;
        if (vertex.Number >= 1 && vertex.Number <= onItsSide)
            return null;
        return At(vertex, $"there is no {vertex}; the graph has {M} top and {N} bottom vertices, numbered from 1");
    }

    private Violation? CheckRoomOn(Vertex vertex) => Grains + 1 < Limits.Grains ? null : TooMany(vertex);

    private static Violation TooMany(Vertex vertex) =>
        At(vertex, $"too many grains by {vertex}; a configuration holds fewer than 2^62 = {Limits.Grains} in all");

    private static Violation At(Vertex vertex, FormattableString why) =>
        Violation.Of(Condition.InRange, $"{vertex}", why);
}
