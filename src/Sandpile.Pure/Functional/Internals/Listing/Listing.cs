using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The verbs that work by listing one size of a family, within a budget.</summary>
internal sealed class Listing<T>(Family<T> family, int m, int n, Budget budget)
{
    /// <summary>About a few seconds' work, in steps.</summary>
    private const double MostSteps = 4e9;

    /// <summary>A member takes a step for each vertex, and about this many besides.</summary>
    private const double StepsForAnyMember = 20;

    /// <summary>A size that was allowed by its estimate is not stopped for being a little larger.</summary>
    public const int Slack = 2;

    private string Job => $"listing the {family} at {family.SizeAt(m, n)}";

    /// <summary>How many members the default budget allows.</summary>
    public double MostMembers { get; init; } = MostSteps / StepsForAMember(m, n);

    /// <summary>How many members a caller's code has made for this listing.</summary>
    public long Listed { get; private set; }

    public Violation? Refusal => budget.Check(Job, family.Rules.Estimate(m, n), MostMembers, "objects");

    public static double StepsForAMember(int m, int n) => m + n + StepsForAnyMember;

    public Either<Violation, BigInteger> Count() => Using<BigInteger>(() => (BigInteger)Members().LongCount());

    /// <summary>The length of each block, by which a member can be found again without listing them all.</summary>
    public Either<Violation, long[]> BlockLengths() =>
        Using<long[]>(() => Blocks().Select(block => Polled(block).LongCount()).ToArray());

    public Either<Violation, BigInteger> PlaceOf(T value) =>
        IsPlainlyAbsent(value) ? family.Stranger(m, n, value) : Using(() =>
        {
            ContentKey<T> wanted = new(value);
            long place = 0;
            foreach (T member in Members())
            {
                if (wanted.Equals(new(member)))
                    return Either<Violation, BigInteger>.Right(place);
                place++;
            }
            return family.Stranger(m, n, value);
        });

    public Either<Violation, T> At(BigInteger rank) => Using(() =>
    {
        long place = 0;
        foreach (T member in Members())
        {
            if (place++ == rank)
                return member is null ? Null : Either<Violation, T>.Right(member);
        }
        return family.CheckRank(m, n, rank, place)!;
    });

    public Either<Violation, ImmutableSortedDictionary<TKey, BigInteger>> Tally<TKey>(Func<T, TKey> statistic)
        where TKey : notnull, IComparable<TKey> => Using(() => Tallies.Of(Members().Select(Unchanged.By(statistic))));

    private static Violation Null =>
        Violation.Of(Condition.NonEmpty, "member", $"that member is null, which an Either cannot hold; use Enumerate");

    private bool IsPlainlyAbsent(T value) => family.Rules.HasEstimate(m, n) && !family.Rules.Contains(m, n, value);

    private Either<Violation, R> Using<R>(Func<Either<Violation, R>> verb) => Refusal.OrTry(() => Refusals.Catch(verb));

    private IEnumerable<T> Members() => Blocks().SelectMany(Polled);

    private IEnumerable<IEnumerable<T>> Blocks()
    {
        foreach (IEnumerable<T> block in family.Rules.Blocks(m, n))
        {
            budget.Poll();
            Listed += block.Cost();
            if (!budget.Allows(Listed, Slack * MostMembers))
                throw new ViolationException(budget.CheckSpent(Job, Listed, MostMembers, "objects")!);
            yield return block;
        }
    }

    private IEnumerable<T> Polled(IEnumerable<T> block)
    {
        foreach (T member in block)
        {
            budget.Poll();
            yield return member;
        }
    }
}
