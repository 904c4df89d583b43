using System.Numerics;
using System.Runtime.InteropServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Counts equal keys, and puts them in order.</summary>
internal static class Tallies
{
    public static Either<Violation, ImmutableSortedDictionary<TKey, BigInteger>> Of<TKey>(IEnumerable<TKey> keys)
        where TKey : notnull, IComparable<TKey>
    {
        Dictionary<ContentKey<TKey>, long> counts = [];
        foreach (TKey key in Batches.Steady("keys", keys))
            CollectionsMarshal.GetValueRefOrAddDefault(counts, new(key), out _)++;
        return InOrder(counts);
    }

    private static Either<Violation, ImmutableSortedDictionary<TKey, BigInteger>> InOrder<TKey>(
        Dictionary<ContentKey<TKey>, long> counts)
        where TKey : notnull
    {
        var sorted = ImmutableSortedDictionary.CreateBuilder<TKey, BigInteger>();
        foreach ((ContentKey<TKey> key, long count) in counts)
        {
            try
            {
                if (!sorted.TryAdd(key.Value, count))
                    return Unordered(key.Value, "it ties with a different key");
            }
            catch (ArgumentException)
            {
                return Unordered(key.Value, "a part of it has no order");
            }
        }
        return sorted.ToImmutable();
    }

    private static Violation Unordered(object? key, string why)
    {
        string text = Excerpt.Of(ByContent.Print(key));
        return Violation.Of(
            Condition.Comparable,
            "key",
            $"a tally is sorted by key, and the key {text} cannot be: {why}; use numbers, or the key's text");
    }
}
