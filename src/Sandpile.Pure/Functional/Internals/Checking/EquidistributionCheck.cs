namespace Sandpile.Pure;

/// <summary>Checks that two statistics take each value equally often at one size.</summary>
/// <remarks>With no other family, both statistics are of the first one, which is then listed only once.</remarks>
internal sealed class EquidistributionCheck<A, B, S>(
    Family<A> family, Func<A, S> first, Family<B>? other, Func<B, S> second, IEqualityComparer<S>? comparer)
{
    public Outcome Check(int m, int n, CheckBudget meter) => comparer is null && Frozen<S>.AndComparable
        ? Check(family.SizeAt(m, n), meter, value => value)
        : Check(family.SizeAt(m, n), meter, value => ByContent.Hold(value, comparer));

    private Outcome Check<TKey>(Extent size, CheckBudget meter, Func<S, TKey> keyOf)
    {
        // A key is wrapped in a tuple, since it may be null.
        OrderedDictionary<ValueTuple<TKey>, Times> counts = [];
        Func<A, S>? secondToo = other is null ? second as Func<A, S> : null;
        long cases = 0;
        foreach (A member in meter.Members(family, size.M, size.N))
        {
            if (Count(member, first, isFirst: true) is { } thrownByFirst)
                return thrownByFirst;
            if (secondToo is not null && Count(member, secondToo, isFirst: false) is { } thrownBySecond)
                return thrownBySecond;
            cases++;
        }
        foreach (B member in other is null ? [] : meter.Members(other, size.M, size.N))
        {
            if (Count(member, second, isFirst: false) is { } thrown)
                return thrown;
        }
        IEnumerable<object?> keys = counts.Keys.Select(key => Snapshot.Of(key.Item1));
        return counts
            .Where(entry => entry.Value.First != entry.Value.Second)
            .Select(entry => new Outcome(0, Uneven(size, Snapshot.Of(entry.Key.Item1), entry.Value, keys)))
            .FirstOrDefault(new Outcome(cases));

        Counterexample? Count<T>(T member, Func<T, S> statistic, bool isFirst)
        {
            Watch<T> watch = new(member);
            try
            {
                TimesOf(statistic(member)).Add(isFirst);
                Unchanged.Require(watch, member);
                return null;
            }
            catch (Exception thrown) when (thrown.Refutes())
            {
                return Counterexample.Of(size, member, Failure.Of(thrown));
            }
        }

        Times TimesOf(S value)
        {
            ValueTuple<TKey> key = new(keyOf(value));
            return counts.TryGetValue(key, out Times? times) ? times : counts[key] = new(value);
        }
    }

    private static Counterexample Uneven(Extent size, object? key, Times times, IEnumerable<object?> keys)
    {
        string value = ContentText.Of(key);
        string counts = $"the first statistic takes it {times.First} times, but the second {times.Second}";
        Failure failure = new($"{times.First}", $"{times.Second}", counts + Failure.Lookalike(key, keys));
        string input = $"the number of members with value {value}";
        return Counterexample.Of(size, times.Value, failure, input, $"the value {value}");
    }

    private sealed class Times(S value)
    {
        public S Value => value;

        public long First { get; private set; }

        public long Second { get; private set; }

        public void Add(bool isFirst) => (First, Second) = isFirst ? (First + 1, Second) : (First, Second + 1);
    }
}
