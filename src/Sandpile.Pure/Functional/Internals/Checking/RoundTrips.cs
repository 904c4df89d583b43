namespace Sandpile.Pure;

/// <summary>Checks that an Iso is a bijection between two families, a block at a time and with no memory.</summary>
/// <remarks>
/// If every member of the first goes to a member of the second and comes back, the map is one to one. If every
/// member of the second does the same the other way, it is onto. If a case does not, the whole size is matched
/// up, which tells a faulty map from a faulty inverse, and finds the same counterexample in every shard.
/// </remarks>
internal sealed class RoundTrips<A, B>(Iso<A, B> iso, BijectionCheck<A, B> matching)
{
    public IEnumerable<Block> Blocks(int m, int n, CheckBudget meter)
    {
        Lazy<Counterexample?> whole = new(() => matching.Check(m, n, meter).Failure);
        Iso<B, A> inverse = iso.Inverse;
        foreach (IEnumerable<A> members in matching.From.Rules.Blocks(m, n))
            yield return new(() => Check(members, iso, matching.Onto));
        foreach (IEnumerable<B> members in matching.Onto.Rules.Blocks(m, n))
            yield return new(() => Check(members, inverse, matching.From) with { Cases = 0 });

        Outcome Check<X, Y>(IEnumerable<X> members, Iso<X, Y> across, Family<Y> other)
        {
            long cases = 0;
            foreach (X member in members)
            {
                if (!ComesBack(member, across, other, m, n) && whole.Value is { } failure)
                    return failure;
                meter.Poll(++cases);
            }
            return new(cases);
        }
    }

    private static bool ComesBack<X, Y>(X member, Iso<X, Y> across, Family<Y> other, int m, int n)
    {
        try
        {
            Y image = across.To(member);
            return other.Rules.Contains(m, n, image) && EqualityComparer<X>.Default.Equals(across.From(image), member);
        }
        catch (Exception thrown) when (thrown.Refutes())
        {
            return false;
        }
    }
}
