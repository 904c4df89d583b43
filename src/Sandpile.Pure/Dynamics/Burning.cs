namespace Sandpile.Pure;

public sealed partial class Abelian
{
    /// <summary>
    /// Fire the sink. In round k topple all unstable bottom vertices, then all unstable top ones; each
    /// toppling counts k. The sum equals the bounce of Φ of the sorted configuration, turned by 180 degrees.
    /// </summary>
    public static long Delay(Recurrent<Abelian> configuration) => Burn(configuration.Stable).Sum(burnt => (long)burnt.Round);

    // A vertex has had one grain from each vertex that has burnt on the other side, so the fullest burn first.
    private static IEnumerable<(Vertex Vertex, int Round)> Burn(StableConfiguration c)
    {
        (int[] tops, int[] bottoms) = (Counting.Ranking(c.Top.AsSpan(), c.N - 1), Counting.Ranking(c.Bottom.AsSpan(), c.M));
        (int topsLeft, int bottomsLeft) = (c.M, c.N);
        for (int round = 1; round <= c.N && bottomsLeft > 0; round++)
        {
            while (bottomsLeft > 0 && c.Bottom[bottoms[bottomsLeft - 1] - 1] >= topsLeft)
                yield return (Vertex.Bottom(bottoms[--bottomsLeft]), round);
            while (topsLeft > 0 && c.Top[tops[topsLeft - 1] - 1] >= bottomsLeft)
                yield return (Vertex.Top(tops[--topsLeft]), round);
        }
    }
}
