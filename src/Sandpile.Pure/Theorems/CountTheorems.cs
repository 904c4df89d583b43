using System.Numerics;
using static Sandpile.Pure.Families;
using Terms = System.Collections.Generic.IEnumerable<
    System.Collections.Generic.KeyValuePair<(long Q, long T), System.Numerics.BigInteger>>;

namespace Sandpile.Pure;

/// <summary>The q,t-Narayana polynomial: what it counts, and its symmetries. A case is one coefficient.</summary>
internal static class CountTheorems
{
    private const string AvalEtAl = "Aval et al.";

    /// <summary>A law that lists nothing stops after as much work as this many cases.</summary>
    private const double Far = 2e7;

    /// <summary>A case takes about as long as this many of the kernel's additions.</summary>
    private const double AdditionsInACase = 1e4;

    public static Theorem[] All =>
    [
        Counts("bounce", AvalEtAl, Polyominoes, p => (p.Area, p.Bounce)),
        Counts("dinv", AvalEtAl, Polyominoes, p => (p.Area, p.Dinv)),
        Counts("delay", "Dukes and Le Borgne", Sorted, c => (c.Level + c.M + c.N, Abelian.Delay(c))),
        new("narayana-kernel", Theorems.BeyondThePaper, KernelIsDefinition, Theorems.Many),
        new("narayana-symmetry", AvalEtAl, Is("Nara(q, t) = Nara(t, q)", Swapped), Far),
        new("narayana-transpose", AvalEtAl, Is("Nara at (m, n) = Nara at (n − 1, m + 1)", Transposed), Far),
        new("narayana-level", Theorems.BeyondThePaper, ShowsLevels, Far),
    ];

    private static Family<SortedRecurrent<Abelian>> Sorted => SortedRecurrent<Abelian>();

    private static Claim KernelIsDefinition =>
        Equal("the kernel of Nara(q, t) = its definition", Nara, Narayana.Polynomial, Polyominoes.Rules.Estimate);

    private static Claim ShowsLevels =>
        Equal("Nara(q, 1) and Nara(1, t) have the counts by level as coefficients", EachAlone, ByLevel, KernelCost);

    private static Terms Nara(int m, int n) => new NarayanaKernel(m, n, default).Count();

    private static Terms Swapped(int m, int n) => Nara(m, n).Select(term => Term(term.Key.T, term.Key.Q, term.Value));

    private static Terms Transposed(int m, int n) => Nara(n - 1, m + 1);

    private static Terms EachAlone(int m, int n) => Nara(m, n)
        .SelectMany(term => new[] { Term(term.Key.Q, 0, term.Value), Term(0, term.Key.T, term.Value) })
        .AggregateBy(term => term.Key, BigInteger.Zero, (sum, term) => sum + term.Value);

    private static Terms ByLevel(int m, int n) => Abelian
        .CountByLevel(m, n, sorted: true, Budget.Unlimited)
        .OrThrow()
        .SelectMany((count, level) => new[] { Term(level + m + n, 0, count), Term(0, level + m + n, count) });

    private static KeyValuePair<(long, long), BigInteger> Term(long q, long t, BigInteger count) => new((q, t), count);

    private static Theorem Counts<T>(string statistic, string source, Family<T> family, Func<T, (long, long)> powers)
    {
        Claim claim = Equal(
            $"Nara(q, t) = Σ q^area·t^{statistic}, as listed",
            Nara,
            (m, n) => family.Tally(m, n, powers, Budget.Unlimited).OrThrow(),
            family.Rules.Estimate);
        return new($"narayana-{statistic}", source, claim, Theorems.InMemory);
    }

    private static Claim Is(string statement, Func<int, int, Terms> other) => Equal(statement, Nara, other, KernelCost);

    // About half of all the pairs of values are terms.
    private static double KernelCost(int m, int n) =>
        (Math.Pow(m * (n - 1.0), 2) / 2) + (NarayanaCounts.Additions(m, n) / AdditionsInACase);

    /// <summary>Two polynomials agree at each power that either has. No case can be drawn on its own.</summary>
    private static Claim Equal(
        string statement, Func<int, int, Terms> left, Func<int, int, Terms> right, Func<int, int, double> cost)
    {
        FamilyRules<Coefficient> rules = new((m, n, c) => Compared(m, n).Contains(c), (m, n) => [Compared(m, n)], cost);
        Claim claim = Law.Agree(statement, (Coefficient c) => c.Left, c => c.Right).Over(new("coefficients", rules));
        return new(statement, claim.Domain, claim.Blocks);

        IEnumerable<Coefficient> Compared(int m, int n)
        {
            var lefts = left(m, n).ToDictionary();
            var rights = right(m, n).ToDictionary();
            foreach ((long Q, long T) powers in lefts.Keys.Union(rights.Keys))
                yield return new(powers.Q, powers.T, lefts.GetValueOrDefault(powers), rights.GetValueOrDefault(powers));
        }
    }

    private readonly record struct Coefficient(long Q, long T, BigInteger Left, BigInteger Right)
    {
        public override string ToString() => $"the coefficient of q^{Q}·t^{T}";
    }
}
