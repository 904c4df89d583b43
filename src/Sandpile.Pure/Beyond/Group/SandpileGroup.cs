using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The sandpile group of one size, of <see cref="GroupElement"/>s. <c>default</c> is that of (0,1).</summary>
public readonly partial record struct SandpileGroup
{
    private readonly int offset;

    private SandpileGroup(int m, int n)
    {
        M = m;
        offset = n - 1;
    }

    /// <inheritdoc cref="Configuration.M"/>
    public int M { get; }

    /// <inheritdoc cref="Configuration.N"/>
    public int N => offset + 1;

    /// <summary>The group of a size.</summary>
    public static Either<Violation, SandpileGroup> Of(int m, int n) =>
        Limits.CheckSize(m, n).OrElse(() => new SandpileGroup(m, n));

    /// <summary>The identity: the class of the configuration with no grains.</summary>
    public GroupElement Identity() => GroupElement.Of(new(new long[M].Freeze(), new long[N].Freeze()));

    /// <summary>The number of elements, (m+1)^(n-1)·n^m, unless it has too many digits for the budget.</summary>
    public Either<Violation, BigInteger> Order(Budget budget = default) =>
        budget.CheckDigits($"the count at ({M},{N})", LogOrder(M, N)).OrElse(SpanningTrees);

    /// <summary>The invariant factors above 1, ascending, each dividing the next.</summary>
    /// <remarks>
    /// With a = m+1 and b = n both at least 2, the group is Z_a^(b-2) ⊕ Z_b^(a-2) ⊕ Z_ab, and each Z_a ⊕ Z_b
    /// in it is Z_gcd ⊕ Z_lcm. Otherwise the graph is a tree, and the group trivial.
    /// </remarks>
    public ImmutableArray<long> InvariantFactors()
    {
        int fewer = Math.Min(M + 1, N);
        int more = Math.Max(M + 1, N);
        if (fewer == 1)
            return [];
        long gcd = (long)BigInteger.GreatestCommonDivisor(fewer, more);
        long product = (long)fewer * more;
        return
        [
            .. Enumerable.Repeat(gcd, gcd > 1 ? fewer - 2 : 0),
            .. Enumerable.Repeat((long)fewer, more - fewer),
            .. Enumerable.Repeat(product / gcd, fewer - 2),
            product,
        ];
    }

    internal static double LogOrder(int m, int n) => ((n - 1) * Math.Log10(m + 1)) + (m * Math.Log10(n));

    private BigInteger SpanningTrees() => BigInteger.Pow(M + 1, N - 1) * BigInteger.Pow(N, M);
}
