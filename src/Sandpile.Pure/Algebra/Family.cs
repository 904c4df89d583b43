using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A finite set of values for each size (m, n). Every family has the same verbs.</summary>
public sealed class Family<T>
{
    internal Family(string name, FamilyRules<T> rules) => (Name, Rules) = (name, rules);

    /// <summary>What the members are called.</summary>
    public string Name { get; }

    internal FamilyRules<T> Rules { get; }

    /// <summary>Whether a value is a member of size (m, n).</summary>
    public bool Contains(int m, int n, T value) => Limits.CheckSize(m, n) is null && Rules.Contains(m, n, value);

    /// <summary>The members, lazily, in the family's stated order. The K shards of a size are disjoint and make up all of it.</summary>
    public Either<Violation, IEnumerable<T>> Enumerate(int m, int n, Shard shard = default) =>
        Limits.CheckSize(m, n).OrElse(() => shard.Deal(Rules.Blocks(m, n)).SelectMany(block => block));

    /// <summary>The number of members. The library's own families count without listing.</summary>
    public Either<Violation, BigInteger> Count(int m, int n, Budget budget = default) =>
        Limits.CheckSize(m, n).OrTry(() => Rules.Count?.Invoke(m, n, budget) ?? Tally(m, n, _ => 0, budget).Map(all => all.GetValueOrDefault(0)));

    /// <summary>A uniform member. A family of your own is sampled by listing it, which is what the budget limits.</summary>
    public Rand<T> Sample(int m, int n, Budget budget = default) =>
        Limits.CheckSize(m, n) is { } violation ? Rand.Refuse<T>(violation)
        : Rules.Sample?.Invoke(m, n) ?? Rand.From(Count(m, n, budget)).Bind(count => count.IsZero
            ? Rand.Refuse<T>(Violation.Of(Condition.NonEmpty, Name, $"there are no {Name} of size ({m},{n})"))
            : Rand.Unless(Limits.CheckRange("the number of members", long.CreateSaturating(count), 1, int.MaxValue), Rand.Below(int.CreateSaturating(count)))
                .Select(index => Members(m, n).ElementAt(index)));

    /// <summary>How many members have each value of a statistic. A tuple of statistics gives their joint distribution.</summary>
    public Either<Violation, ImmutableSortedDictionary<TKey, BigInteger>> Tally<TKey>(int m, int n, Func<T, TKey> statistic, Budget budget = default)
        where TKey : notnull, IComparable<TKey>
    {
        string job = $"listing the {Name} at ({m},{n})";
        double mostMembers = 4e9 / (m + n + 20.0);
        if ((Limits.CheckSize(m, n) ?? budget.Check(job, Rules.Estimate(m, n), mostMembers, "objects")) is { } refusal)
            return refusal;
        (Dictionary<TKey, long> counts, long seen) = ([], 0);
        foreach (TKey key in Members(m, n).Select(statistic))
        {
            budget.Poll();
            if (!budget.Allows(++seen, 2 * mostMembers))
                return budget.CheckSpent(job, seen, mostMembers, "objects")!;
            counts[key] = counts.GetValueOrDefault(key) + 1;
        }
        return counts.ToImmutableSortedDictionary(entry => entry.Key, entry => (BigInteger)entry.Value);
    }

    /// <summary>The members that pass a test, in the same order.</summary>
    public Family<T> Where(string name, Func<T, bool> keep) => new(name, new(
        (m, n, value) => Rules.Contains(m, n, value) && keep(value),
        (m, n) => Rules.Blocks(m, n).Select(block => block.Where(keep)),
        Rules.Estimate));

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal IEnumerable<T> Members(int m, int n) => Rules.Blocks(m, n).SelectMany(block => block);
}

/// <summary>Makes a family of your own.</summary>
public static class Family
{
    /// <summary>The family that a function lists, each member once. Its other verbs work by listing.</summary>
    public static Family<T> Create<T>(string name, Func<int, int, IEnumerable<T>> members) => new(name, new(
        (m, n, value) => members(m, n).Any(member => ByContent.Comparer.Equals(member, value)),
        (m, n) => members(m, n).Chunk(256),
        Estimate: (_, _) => 0));
}
