namespace Sandpile.Pure;

// The cases for laws of several arguments.
public static partial class Family
{
    /// <summary>
    /// Every ordered pair of members of one size, by first member and then by second. The pairs are counted, ranked and
    /// sampled through the family, and are not listed for that.
    /// </summary>
    public static Family<(T First, T Second)> Pairs<T>(this Family<T> family)
    {
        Tuples<T, (T, T)> pairs = new(family, 2, row => (row[0], row[1]), pair => [pair.Item1, pair.Item2]);
        return pairs.Named("pairs", (m, n) => pairs.Extend(family.Rules.Blocks(m, n), m, n, (a, b) => (a, b)));
    }

    /// <summary>
    /// Every ordered triple of members of one size, by first member, then by second and by third. The triples are
    /// counted, ranked and sampled through the family, and are not listed for that.
    /// </summary>
    public static Family<(T First, T Second, T Third)> Triples<T>(this Family<T> family)
    {
        FamilyRules<(T First, T Second)> pairs = family.Pairs().Rules;
        Tuples<T, (T, T, T)> triples =
            new(family, 3, row => (row[0], row[1], row[2]), x => [x.Item1, x.Item2, x.Item3]);
        return triples.Named(
            "triples",
            (m, n) => triples.Extend(pairs.Blocks(m, n), m, n, (pair, c) => (pair.First, pair.Second, c)));
    }
}
