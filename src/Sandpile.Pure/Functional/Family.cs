using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A finite set of values for each size (m, n). Every family has the same verbs.</summary>
/// <remarks>A family that goes by one size, m + n, has the same members at every (m, n) with that sum.</remarks>
/// <seealso cref="Family"/>
/// <example><code><![CDATA[
/// Family<int> digits = Family.Create("numbers below the size", (int size) => Enumerable.Range(0, size));
/// Console.WriteLine(digits.Where("even ones", n => n % 2 == 0).Count(size: 5).OrThrow());   // 3
/// Console.WriteLine(Families.Polyominoes.Count(m: 3, n: 3).OrThrow());                      // 50
/// ]]></code></example>
public sealed partial class Family<T>
{
    internal Family(string name, FamilyRules<T> rules, Origin? origin = null)
    {
        Name = name;
        Rules = rules;
        Origin = origin ?? new(name);
    }

    /// <summary>What the members are called.</summary>
    public string Name { get; }

    internal FamilyRules<T> Rules { get; }

    internal Origin Origin { get; }

    /// <summary>Whether a value is a member of size (m, n).</summary>
    public bool Contains(int m, int n, T value) => Limits.CheckSize(m, n) is null && Rules.Contains(m, n, value);

    /// <summary>The members, lazily, in the family's order. The shards of a size partition it.</summary>
    public Either<Violation, IEnumerable<T>> Enumerate(int m, int n, Shard shard = default) =>
        Limits.CheckSize(m, n).OrElse(() => shard.Deal(Rules.Blocks(m, n)).SelectMany(block => block));

    /// <summary>The members with m + n equal to <paramref name="size"/>, by m.</summary>
    public Either<Violation, IEnumerable<T>> Enumerate(int size) =>
        CheckSum(size).OrTry(() => BySize().Enumerate(0, size));

    /// <summary>The number of members with m + n equal to <paramref name="size"/>.</summary>
    public Either<Violation, BigInteger> Count(int size, Budget budget = default) =>
        CheckSum(size).OrTry(() => BySize().Count(0, size, budget));

    /// <summary>The number of members. The library's own families count without listing.</summary>
    public Either<Violation, BigInteger> Count(int m, int n, Budget budget = default) =>
        Limits.CheckSize(m, n).OrTry(() => Rules.Count?.Invoke(m, n, budget) ?? Listing(m, n, budget).Count());

    /// <summary>A uniform member. A family that has no sampler is listed to find one, within the budget.</summary>
    public Rand<T> Sample(int m, int n, Budget budget = default) => new Sampling(budget).Member(this, m, n);

    /// <summary>A member's place in the listing, from 0.</summary>
    public Either<Violation, BigInteger> Rank(int m, int n, T value, Budget budget = default) =>
        Limits.CheckSize(m, n).OrTry(() =>
            Rules.Rank is not { } rank ? Listing(m, n, budget).PlaceOf(value)
            : Rules.Contains(m, n, value) ? rank(m, n, value, budget)
            : Stranger(m, n, value));

    /// <summary>The member at a place in the listing, from 0.</summary>
    public Either<Violation, T> Unrank(int m, int n, BigInteger rank, Budget budget = default) =>
        Limits.CheckSize(m, n).OrTry(() => Rules.Unrank is { } unrank
            ? Count(m, n, budget).Bind(count => CheckRank(m, n, rank, count).OrTry(() => unrank(m, n, rank, budget)))
            : Listing(m, n, budget).At(rank));

    /// <summary>How many members have each value of a statistic. A tuple gives a joint distribution.</summary>
    public Either<Violation, ImmutableSortedDictionary<TKey, BigInteger>> Tally<TKey>(
        int m, int n, Func<T, TKey> statistic, Budget budget = default)
        where TKey : notnull, IComparable<TKey> =>
        Limits.CheckSize(m, n).OrTry(() => Listing(m, n, budget).Tally(statistic));

    /// <summary>How many members have each value of a named statistic.</summary>
    public Either<Violation, ImmutableSortedDictionary<long, BigInteger>> Tally(
        int m, int n, Statistic<T> statistic, Budget budget = default) => Tally<long>(m, n, statistic.Of, budget);

    /// <summary>The name of the family.</summary>
    public override string ToString() => Name;

    internal IEnumerable<T> Members(int m, int n) => Rules.Members(m, n);

    internal Extent SizeAt(int m, int n) => Origin.IsBySize ? Extent.Joined(m + n) : new(m, n);

    internal Violation? CheckRank(int m, int n, BigInteger rank, BigInteger count) => rank >= 0 && rank < count
        ? null
        : Violation.Of(
            Condition.InRange,
            "rank",
            $"the rank is {rank}, and there are {count} {Name} at {SizeAt(m, n)}; ranks count from 0");

    internal Violation Stranger(int m, int n, T value) => Violation.Of(
        Condition.Member,
        "value",
        $"{Excerpt.Of(ByContent.Print(value))} is not one of the {Name} at {SizeAt(m, n)}");

    private static Violation? CheckSum(int size) => Limits.CheckRange("the size", size, 1, Limits.Side);

    private Listing<T> Listing(int m, int n, Budget budget) => new(this, m, n, budget);
}

/// <summary>Makes a family of your own.</summary>
public static partial class Family
{
    /// <summary>The family that a function lists, each member once. Its other verbs work by listing.</summary>
    public static Family<T> Create<T>(string name, Func<int, int, IEnumerable<T>> members) =>
        new(name, Listed(name, members), new(name) { Maker = Maker.Caller });

    /// <summary>The family that a function lists for each size from 1. That one size stands for m + n.</summary>
    public static Family<T> Create<T>(string name, Func<int, IEnumerable<T>> members) =>
        new(name, Listed(name, (m, n) => members(m + n)), new(name) { Maker = Maker.Caller, IsBySize = true });

    private static FamilyRules<T> Listed<T>(string name, Func<int, int, IEnumerable<T>> members) => new(
        (m, n, value) => members(m, n).Any(member => ByContent.Comparer.Equals(member, value)),
        (m, n) => Batches.Cut(name, () => Batches.Unshared(name, members(m, n))),
        Estimate: (_, _) => 0);
}
