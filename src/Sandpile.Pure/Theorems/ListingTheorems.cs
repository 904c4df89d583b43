using System.Numerics;

namespace Sandpile.Pure;

/// <summary>A family's listing, its test of membership and its ranks are written apart, and agree.</summary>
internal static class ListingTheorems
{
    private const int CasesInABlock = 256;

    /// <summary>How much of a block to compare. At a random size the whole of it may be beyond any machine.</summary>
    private const int MostCompared = 20;

    public static Theorem[] All =>
    [
        Listing("abelian", Families.SortedRecurrent<Abelian>()),
        Listing("polyomino", Families.Polyominoes),
        Listing("motzkin", Families.MotzkinPaths),
        Listing("dyck", Families.DyckWords),
        Theorems.Kernel(
            "polyomino-listing",
            $"the first {MostCompared} polyominoes with an upper path",
            Defined.As(FirstFew(PathFamilies.Under.Definition)).TunedBy(FirstFew(PathFamilies.Under.Of)),
            Families.Polyominoes,
            Theorems.Few),
    ];

    private static Theorem Listing<T>(string id, Family<T> family)
    {
        FamilyRules<T> rules = family.Rules;
        Law<Listed<T>> law = Law.Agree(
            $"each of the {family} is a member, and is listed at its rank",
            (Listed<T> x) => (rules.Contains(x.M, x.N, x.Member), Rank(rules, x.M, x.N, x.Member), Unrank(rules, x)),
            x => (true, x.Place, x.Member));
        return new($"{id}-listing", Theorems.BeyondThePaper, law.Over(WithPlaces(family)), Theorems.Many);
    }

    private static Family<Listed<T>> WithPlaces<T>(Family<T> family)
    {
        FamilyRules<T> rules = family.Rules;
        FamilyRules<Listed<T>> placed = new(
            Contains: (m, n, x) => rules.Contains(m, n, x.Member) && Rank(rules, m, n, x.Member) == x.Place,
            Blocks: (m, n) => InOrder(m, n).Chunk(CasesInABlock),
            Estimate: rules.Estimate,
            Sample: (m, n, _) =>
                from member in family.Sample(m, n)
                select new Listed<T>(m, n, Rank(rules, m, n, member), member));
        return new(family.Name, placed);

        IEnumerable<Listed<T>> InOrder(int m, int n) =>
            family.Members(m, n).Select((member, place) => new Listed<T>(m, n, place, member));
    }

    private static BigInteger Rank<T>(FamilyRules<T> rules, int m, int n, T member) =>
        rules.Rank!(m, n, member, Budget.Unlimited).OrThrow();

    private static T Unrank<T>(FamilyRules<T> rules, Listed<T> x) =>
        rules.Unrank!(x.M, x.N, x.Place, Budget.Unlimited).OrThrow();

    private static Func<Polyomino, Polyomino[]> FirstFew(Func<PathFamilies.UpperPath, IEnumerable<Polyomino>> under) =>
        p => [.. under(new([.. p.Upper], p.M, p.N)).Take(MostCompared)];

    private readonly record struct Listed<T>(int M, int N, BigInteger Place, T Member);
}
