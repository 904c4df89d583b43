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
        IEnumerable<Block> Blocks(int m, int n, CheckBudget budget) => bijective.Blocks(m, n, budget).Concat(
            from claim in others
            from block in claim.Blocks(m, n, budget)
            select block with { Check = () => block.Check() with { Cases = 0 } });
    }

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
