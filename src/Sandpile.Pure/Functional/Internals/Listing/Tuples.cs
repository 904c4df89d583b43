using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The tuples of a length whose parts are members of one size of a family.</summary>
/// <remarks>The ranks of a tuple's parts are the digits of its own rank, and the family's count is the base.</remarks>
internal sealed class Tuples<T, TTuple>(Family<T> family, int length, Func<T[], TTuple> pack, Func<TTuple, T[]> unpack)
{
    public Family<TTuple> Named(string kind, Func<int, int, IEnumerable<IEnumerable<TTuple>>> blocks)
    {
        FamilyRules<TTuple> rules = new(
            Contains: (m, n, tuple) => unpack(tuple).All(part => family.Rules.Contains(m, n, part)),
            Blocks: (m, n) => IfRepeatable(m, n, blocks),
            Estimate: (m, n) => Math.Pow(family.Rules.Estimate(m, n), length),
            Count: (m, n, budget) => family.Count(m, n, budget).Map(count => BigInteger.Pow(count, length)),
            Sample: (m, n, sampling) =>
                from parts in Rand.Sequence(Enumerable.Repeat(sampling.Member(family, m, n), length))
                select pack([.. parts]))
        {
            Rank = Rank,
            Unrank = Unrank,
        };
        Origin origin = family.Origin with { Lineage = $"{kind} of the {family.Origin.Lineage}", HasTuples = true };
        return new($"{kind} of {family}", rules, origin);
    }

    /// <summary>Each shorter tuple with each member after it.</summary>
    public IEnumerable<IEnumerable<TTuple>> Extend<TStart>(
        IEnumerable<IEnumerable<TStart>> starts, int m, int n, Func<TStart, T, TTuple> append)
    {
        return family.Rules.HasEstimate(m, n)
            ? starts.Select(block => block.SelectMany(_ => family.Members(m, n), append))
            : starts.SelectMany(block => block.SelectMany(BlocksAfter).Prepend(block.Becomes<TStart, TTuple>([])));

        // A caller's listing is paid for block by block, so each of its blocks stays one, even if that is empty.
        IEnumerable<IEnumerable<TTuple>> BlocksAfter(TStart start) =>
            family.Rules.Blocks(m, n).Select(block => block.Becomes(block.Select(last => append(start, last))));
    }

    /// <summary>Each part has a listing of its own. If those differ, no tuple has two equal parts.</summary>
    private IEnumerable<TBlock> IfRepeatable<TBlock>(int m, int n, Func<int, int, IEnumerable<TBlock>> blocks)
    {
        IEnumerable<ContentKey<T>> First() =>
            family.Rules.Blocks(m, n).Take(1).SelectMany(block => block.Take(1)).Select(x => new ContentKey<T>(x));
        if (family.Origin.Maker == Maker.Caller && !First().SequenceEqual(First()))
        {
            const string Advice = "make their type a record or give it an Equals, and list them in one order";
            throw new ViolationException(Violation.Of(
                Condition.Comparable, family.Name, $"two listings of the {family} start differently; {Advice}"));
        }
        foreach (TBlock block in blocks(m, n))
            yield return block;
    }

    private Either<Violation, BigInteger> Rank(int m, int n, TTuple tuple, Budget budget) =>
        from count in family.Count(m, n, budget)
        from digits in Each(unpack(tuple), part => family.Rank(m, n, part, budget))
        select digits.Aggregate((rank, digit) => (rank * count) + digit);

    private Either<Violation, TTuple> Unrank(int m, int n, BigInteger rank, Budget budget) =>
        from count in family.Count(m, n, budget)
        let digits = Enumerable.Range(1, length).Select(place => rank / BigInteger.Pow(count, length - place) % count)
        from parts in Each(digits, digit => family.Unrank(m, n, digit, budget))
        select pack(parts);

    private static Either<Violation, B[]> Each<A, B>(IEnumerable<A> items, Func<A, Either<Violation, B>> verb) =>
        items.Aggregate(
            Either<Violation, B[]>.Right([]),
            (soFar, item) => from earlier in soFar from next in verb(item) select (B[])[.. earlier, next]);
}
