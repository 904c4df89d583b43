using System.Collections;
using System.Numerics;

namespace Sandpile.Pure;

internal enum Ticked
{
    First,
    Again,
    NotAMember,
}

/// <summary>The members of one size of a family, to be ticked off.</summary>
internal abstract class Targets<T>
{
    /// <summary>A bit for each member where the family can rank them, and otherwise the members themselves.</summary>
    public static Targets<T> Of(Family<T> family, int m, int n, IEqualityComparer<T>? comparer, CheckBudget meter)
    {
        Family<T> parts = family.Unjoined ?? family;
        IEnumerable<T> members = meter.Members(family, m, n);
        bool hasQuickRank = parts is { Origin: { Maker: Maker.Library, HasTuples: false }, Rules.Rank: not null };
        if (comparer is null && hasQuickRank)
            return new Ranked(parts, family.Unjoined is null ? [(m, n)] : Family<T>.Splits(m + n), members);
        return comparer is null && Frozen<T>.AndComparable
            ? new Listed<T>(members, member => member)
            : new Listed<object?>(members, member => ByContent.Hold(member, comparer));
    }

    /// <summary>All the members, in order.</summary>
    public abstract IEnumerable<T> All { get; }

    public abstract Ticked TickOff(T value);

    /// <summary>The members that were never ticked off, in order.</summary>
    public abstract IEnumerable<T> Missed();

    /// <summary>A remark on a value that is no member, if a member prints just like it.</summary>
    public virtual string Lookalike(T value) => "";

    private sealed class Listed<TKey> : Targets<T>
    {
        private readonly Func<T, TKey> keyOf;

        // A key is wrapped in a tuple, since it may be null.
        private readonly OrderedDictionary<ValueTuple<TKey>, (T Member, bool IsTicked)> members = [];

        public Listed(IEnumerable<T> all, Func<T, TKey> keyOf)
        {
            this.keyOf = keyOf;
            foreach (T member in all)
                members.TryAdd(new(keyOf(member)), (member, false));
        }

        public override IEnumerable<T> All => members.Values.Select(entry => entry.Member);

        public override Ticked TickOff(T value)
        {
            if (!members.TryGetValue(new(keyOf(value)), out (T Member, bool IsTicked) entry, out int place))
                return Ticked.NotAMember;
            members.SetAt(place, (entry.Member, true));
            return entry.IsTicked ? Ticked.Again : Ticked.First;
        }

        public override IEnumerable<T> Missed() =>
            members.Values.Where(entry => !entry.IsTicked).Select(entry => entry.Member);

        public override string Lookalike(T value) =>
            Failure.Lookalike(keyOf(value), members.Keys.Select(key => (object?)key.Item1));
    }

    private sealed class Ranked(Family<T> family, IEnumerable<(int M, int N)> sizes, IEnumerable<T> all) : Targets<T>
    {
        private readonly (int M, int N, Bits Ticks)[] parts =
            [.. sizes.Select(at => (at.M, at.N, new Bits((long)family.Count(at.M, at.N, Budget.Unlimited).OrThrow())))];

        public override IEnumerable<T> All => all;

        public override Ticked TickOff(T value)
        {
            foreach ((int m, int n, Bits ticks) in parts)
            {
                if (!family.Rules.Contains(m, n, value))
                    continue;
                BigInteger rank = family.Rules.Rank!(m, n, value, Budget.Unlimited).OrThrow();
                return ticks.Set((long)rank) ? Ticked.Again : Ticked.First;
            }
            return Ticked.NotAMember;
        }

        public override IEnumerable<T> Missed() =>
            from part in parts
            from rank in part.Ticks.Unset()
            select family.Unrank(part.M, part.N, rank, Budget.Unlimited).OrThrow();
    }

    /// <summary>A <see cref="BitArray"/> in pages, since one holds only 2^31 bits.</summary>
    private sealed class Bits(long count)
    {
        private const int PageLength = 1 << 24;

        private readonly Dictionary<long, BitArray> pages = [];

        /// <summary>Sets a bit, and says whether it was set already.</summary>
        public bool Set(long place)
        {
            (long number, long at) = Math.DivRem(place, PageLength);
            if (!pages.TryGetValue(number, out BitArray? page))
                pages[number] = page = new((int)Math.Min(PageLength, count - number * PageLength));
            bool was = page[(int)at];
            page[(int)at] = true;
            return was;
        }

        public IEnumerable<long> Unset()
        {
            for (long number = 0; number * PageLength < count; number++)
            {
                BitArray? page = pages.GetValueOrDefault(number);
                if (page?.HasAllSet() is true)
                    continue;
                for (int at = 0; at < Math.Min(PageLength, count - number * PageLength); at++)
                {
                    if (page?[at] is not true)
                        yield return number * PageLength + at;
                }
            }
        }
    }
}
