namespace Sandpile.Pure;

/// <summary>Checks that two statistics take each value equally often at one size.</summary>
internal sealed class EquidistributionCheck<A, S>(
    Family<A> family, Func<A, S> first, Func<A, S> second, IEqualityComparer<S>? comparer)
{
    public Outcome Check(int m, int n, CheckBudget meter) => comparer is null && Frozen<S>.AndComparable
        ? Check(family.SizeAt(m, n), meter, value => value)
        : Check(family.SizeAt(m, n), meter, value => ByContent.Hold(value, comparer));

    private Outcome Check<TKey>(Extent size, CheckBudget meter, Func<S, TKey> keyOf)
    {
        // A key is wrapped in a tuple, since it may be null.
        OrderedDictionary<ValueTuple<TKey>, Times> counts = [];
        long cases = 0;
        foreach (A member in meter.Members(family, size.M, size.N))
        {
            Watch<A> watch = new(member);
            try
            {
                TimesOf(first(member)).First++;
                Unchanged.Require(watch, member);
                TimesOf(second(member)).Second++;
                Unchanged.Require(watch, member);
            }
            catch (Exception thrown) when (thrown.Refutes())
            {
                return Counterexample.Of(size, member, Failure.Of(thrown));
            }
            cases++;
        }
        IEnumerable<object?> keys = counts.Keys.Select(key => Snapshot.Of(key.Item1));
        return counts
            .Where(entry => entry.Value.First != entry.Value.Second)
            .Select(entry => new Outcome(0, Uneven(size, Snapshot.Of(entry.Key.Item1), entry.Value, keys)))
            .FirstOrDefault(new Outcome(cases));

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

        public long First { get; set; }

        public long Second { get; set; }
    }
}
