namespace Sandpile.Pure;

// A specification as a claim about one candidate.
public sealed partial class Specification<A, B>
{
    /// <summary>The claim that a candidate is a bijection between the families, and meets every condition.</summary>
    public Claim MetBy(Iso<A, B> candidate)
    {
        string name = $"{candidate} is {this}";
        Claim bijective = Law.Bijective(name, candidate, Conditions.From, Conditions.Onto);
        Claim[] others = [.. TestsOf(candidate).Select(test => new Law<A>(name, test).Over(Conditions.From))];
        return new(name, bijective.Domain, Blocks) { Dealing = bijective.Dealing };

        // An object is one case, however many conditions it is checked against.
        IEnumerable<Block> Blocks(int m, int n, CheckBudget budget)
        {
            IEnumerable<Block> maps = Conditions.Maps.SelectMany(pair => (Block[])
                [Permutes(pair.G, Conditions.From, m, n, budget), Permutes(pair.H, Conditions.Onto, m, n, budget)]);
            IEnumerable<Block> conditions =
                from claim in others
                from block in claim.Blocks(m, n, budget)
                select block with { Check = () => block.Check() with { Cases = 0 } };
            return maps.Concat(bijective.Blocks(m, n, budget)).Concat(conditions);
        }
    }

    /// <summary>Refuses a map that leaves its family or does not come back, and so would prove nothing.</summary>
    private static Block Permutes<T>(Iso<T, T> map, Family<T> family, int m, int n, CheckBudget budget) => new(() =>
    {
        Family<T> joined = family.BySize();
        HashSet<ContentKey<T>>? listed = family.Origin.HasQuickMembership
            ? null
            : [.. budget.Members(joined, m, n).Select(member => new ContentKey<T>(member))];
        Law<T> stays = Law.That("", (T x) => listed?.Contains(new(map.To(x))) ?? joined.Contains(m, n, map.To(x)));
        Law<T> comesBack = Law.RoundTrip(map);
        foreach (T x in budget.Members(family, m, n).Where(x => !stays.At(x).Holds || !comesBack.At(x).Holds))
        {
            string at = $"it takes {Excerpt.Of(ByContent.Print(x))} out of them, or its inverse does not bring it back";
            throw new ViolationException(Violation.Of(
                Condition.Member, map.Name, $"{map} does not permute the {family} of size {m + n}: {at}"));
        }
        return default;
    });

    private IEnumerable<LawTest<A>> TestsOf(Iso<A, B> f)
    {
        foreach ((Func<A, object?> these, Func<B, object?> those) in Conditions.Statistics)
        {
            yield return LawTest.Equal(
                these,
                (A x) => those(f.To(x)),
                (wanted, given) => $"the statistic of its image should be {wanted}, but is {given}");
        }
        foreach ((Iso<A, A> g, Iso<B, B> h) in Conditions.Maps)
        {
            yield return LawTest.Equal<A, B>(
                (g >> f).To,
                (f >> h).To,
                (left, right) => $"{g >> f} gives {left}, but {f >> h} gives {right}");
        }
        if (Conditions.IsInvolutive && f is Iso<A, A> same)
            yield return LawTest.Equal<A, A>((same >> same).To, x => x, (twice, _) => $"{same >> same} gives {twice}");
    }
}
