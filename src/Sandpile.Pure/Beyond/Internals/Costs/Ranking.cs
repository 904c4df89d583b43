using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The door to the ranking kernels: which integers they use, and what they may cost.</summary>
internal static class Ranking
{
    /// <summary>Up to this m + n, a product of two counts of paths fits a <see cref="long"/>.</summary>
    private const int MostForMachineIntegers = 32;

    /// <summary>A few seconds and a few hundred megabytes, which is near (850,850).</summary>
    private const double MostWords = 5e7;

    private const double DigitsPerWord = 9.6;

    /// <summary>What an entry of a table takes besides its digits.</summary>
    private const double WordsPerEntry = 4;

    /// <summary>The same family, with ranks that need no listing.</summary>
    public static FamilyRules<T> RankedBy<T>(this FamilyRules<T> rules, IRanks<T> ranks) => rules with
    {
        Rank = (m, n, member, budget) => m + n <= MostForMachineIntegers
            ? new BigInteger(ranks.Rank(Machine.Counts, m, n, member))
            : HasOneMember(m, n) ? BigInteger.Zero
            : Rank(ranks, m, n, member, budget),
        Unrank = (m, n, place, budget) => m + n <= MostForMachineIntegers
            ? ranks.Unrank(Machine.Counts, m, n, (long)place)
            : HasOneMember(m, n) ? rules.Blocks(m, n).First().First()
            : Unrank(ranks, m, n, place, budget),
    };

    private static bool HasOneMember(int m, int n) => m == 0 || n == 1;

    private static Either<Violation, BigInteger> Rank<T>(IRanks<T> ranks, int m, int n, T member, Budget budget) =>
        BigCounts(m, n, budget).Map(counts => ranks.Rank(counts, m, n, member));

    private static Either<Violation, T> Unrank<T>(IRanks<T> ranks, int m, int n, BigInteger place, Budget budget) =>
        BigCounts(m, n, budget).Map(counts => ranks.Unrank(counts, m, n, place));

    private static Either<Violation, PathCounts<BigInteger>> BigCounts(int m, int n, Budget budget)
    {
        long entries = (m + 3L) * (n + 2);
        double words = WordsPerEntry + (Totals.LogRows(m, n, sorted: true) / DigitsPerWord);
        Violation? refusal =
            Limits.CheckRange($"the table for ranking at ({m},{n})", entries, 0, Array.MaxLength)
            ?? budget.Check($"ranking at ({m},{n})", entries * words, MostWords, "words of memory");
        return refusal.OrElse(() => new PathCounts<BigInteger>(m, n, budget));
    }

    // A class of its own, so that the table is made only if something is ranked. Its largest entry, C(65,32), fits.
    private static class Machine
    {
        public static readonly PathCounts<long> Counts = new(MostForMachineIntegers, MostForMachineIntegers, default);
    }
}
