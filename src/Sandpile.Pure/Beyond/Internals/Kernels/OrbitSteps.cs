using Fractions;

namespace Sandpile.Pure;

/// <summary>The steps of the chain on sorted configurations: one toppling or, when stable, one new grain.</summary>
/// <remarks>
/// Neighbours of one height are alike, so only how many of them get a grain matters, and that is binomial. A vertex
/// with 13 neighbours then has a few dozen ways to topple, where its coins have 8,192.
/// </remarks>
internal sealed class OrbitSteps<W>(Probability p, Arithmetic<W> arithmetic)
{
    private readonly Dictionary<int, (ImmutableArray<bool> Sent, W Chance)[]> tossesOfSize = [];

    public IEnumerable<(Configuration To, W Chance)> From(Configuration c) =>
        c.FirstUnstable is { } vertex ? Topple(c, vertex) : AddGrain(c);

    private IEnumerable<(Configuration, W)> AddGrain(Configuration c) => Enumerable
        .Range(0, c.M + c.N)
        .CountBy(index => c.WithGrain(Vertex.AtIndex(index, c.M)).Sorted())
        .Select(orbit => (orbit.Key, arithmetic.Of(new Fraction(orbit.Value, c.M + c.N))));

    private IEnumerable<(Configuration, W)> Topple(Configuration c, Vertex vertex)
    {
        const int Sink = 1;
        int[] groups = vertex.IsTop ? [.. Alike(c.Bottom)] : [Sink, .. Alike(c.Top)];
        IEnumerable<(ImmutableArray<bool> Sent, W Chance)> nothing = [([], arithmetic.One)];
        return from toss in groups.Aggregate(nothing, TossFor)
               select (new Toppling(c, vertex, toss.Sent).After.Sorted(), toss.Chance);
    }

    private static IEnumerable<int> Alike(ImmutableArray<long> sorted) =>
        sorted.CountBy(height => height).Select(group => group.Value);

    private IEnumerable<(ImmutableArray<bool> Sent, W Chance)> TossFor(
        IEnumerable<(ImmutableArray<bool> Sent, W Chance)> earlier, int size)
    {
        if (!tossesOfSize.TryGetValue(size, out (ImmutableArray<bool> Sent, W Chance)[]? tosses))
            tossesOfSize[size] = tosses = [.. Binomial(size)];
        return from before in earlier
               from toss in tosses
               select (before.Sent.AddRange(toss.Sent), arithmetic.Multiply(before.Chance, toss.Chance));
    }

    private IEnumerable<(ImmutableArray<bool> Sent, W Chance)> Binomial(int size) =>
        from heads in Enumerable.Range(0, size + 1)
        let tails = size - heads
        where tails == 0 || p != Probability.One
        let eachWay = Fraction.Pow(p.Value, heads) * Fraction.Pow(1 - p.Value, tails)
        let sent = Enumerable.Range(0, size).Select(index => index >= tails).ToImmutableArray()
        select (sent, arithmetic.Of(Combinatorics.Binomial(size, heads) * eachWay));
}
