using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

public sealed partial class Abelian
{
    /// <summary>The number of recurrent configurations of each level from 0 to m(n-1), without listing them.</summary>
    public static Either<Violation, ImmutableArray<BigInteger>> CountByLevel(
        int m, int n, bool sorted = false, Budget budget = default) => LevelCounts.Of<Abelian>(m, n, sorted, budget);

    /// <summary>
    /// The coefficients of the q,t-Narayana polynomial: how many sorted recurrent configurations have a polyomino of
    /// each area and bounce. It equals a tally of the polyominoes, and reaches sizes that cannot be listed.
    /// </summary>
    public static Either<Violation, ImmutableSortedDictionary<(long Area, long Bounce), BigInteger>>
        CountByAreaAndBounce(int m, int n, Budget budget = default) => NarayanaCounts.Of(m, n, budget);
}

public sealed partial class Stochastic
{
    /// <summary>
    /// The number of recurrent configurations of each level from 0 to m(n-1), without listing them. Read backwards,
    /// the unsorted counts are the coefficients of the lacking polynomial of Chan, Marckert and Selig.
    /// </summary>
    public static Either<Violation, ImmutableArray<BigInteger>> CountByLevel(
        int m, int n, bool sorted = false, Budget budget = default) => LevelCounts.Of<Stochastic>(m, n, sorted, budget);
}
