namespace Sandpile.Pure;

// These laws are about a whole size at once, so each size is one block, and is held in memory.
public static partial class Law
{
    /// <summary>At each size, a map sends the members of one family to those of another, one to one and onto.</summary>
    public static Claim Bijective<A, B>(string name, Func<A, B> map, Family<A> from, Family<B> onto) =>
        new(name, (m, n) => Math.Max(from.Rules.Estimate(m, n), onto.Rules.Estimate(m, n)), (m, n) => [Match(m, n, map, from, onto)]);

    /// <summary>The same for the forward direction of a bijection.</summary>
    public static Claim Bijective<A, B>(string name, Iso<A, B> iso, Family<A> from, Family<B> onto) => Bijective<A, B>(name, iso.To, from, onto);

    /// <summary>At each size, two statistics take each value equally often on a family.</summary>
    public static Claim Equidistributed<A, S>(string name, Family<A> family, Func<A, S> first, Func<A, S> second) =>
        new(name, family.Rules.Estimate, (m, n) => [Compare(m, n, family, first, second)]);

    private static IEnumerable<Counterexample?> Match<A, B>(int m, int n, Func<A, B> map, Family<A> from, Family<B> onto)
    {
        // A preimage is kept as its place in the list, which gives the collector half as much to keep.
        OrderedDictionary<ContentKey<B>, int?> preimages = [];
        foreach (B target in onto.Members(m, n))
            preimages[new(target)] = null;

        foreach ((int place, A input) in from.Members(m, n).Index())
        {
            yield return Counterexample.Guard(m, n, input, () =>
            {
                B image = map(input);
                if (!preimages.TryGetValue(new(image), out int? earlier, out int slot))
                    return Counterexample.Of(m, n, input, image, $"one of the {onto.Name} of this size");
                preimages.SetAt(slot, place);
                return earlier is int twin
                    ? Counterexample.Of(m, n, input, image, $"a new image; this is also the image of {ByContent.Print(from.Members(m, n).ElementAt(twin))}")
                    : null;
            });
        }

        foreach (KeyValuePair<ContentKey<B>, int?> missed in preimages.Where(entry => entry.Value is null))
            yield return Counterexample.Of(m, n, missed.Key.Value, "the image of nothing", $"the image of one of the {from.Name}");
    }

    private static IEnumerable<Counterexample?> Compare<A, S>(int m, int n, Family<A> family, Func<A, S> first, Func<A, S> second)
    {
        OrderedDictionary<ContentKey<S>, long[]> counts = [];
        foreach (A member in family.Members(m, n))
        {
            yield return Counterexample.Guard(m, n, member, () =>
            {
                CountsOf(first(member))[0]++;
                CountsOf(second(member))[1]++;
                return null;
            });
        }
        foreach ((ContentKey<S> value, long[] times) in counts.Where(entry => entry.Value[0] != entry.Value[1]))
            yield return Counterexample.Of(m, n, $"the number of members with value {ByContent.Print(value.Value)}", times[0], times[1]);

        long[] CountsOf(S value) => counts.TryGetValue(new(value), out long[]? times) ? times : counts[new(value)] = new long[2];
    }
}
