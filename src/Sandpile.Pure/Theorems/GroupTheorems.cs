namespace Sandpile.Pure;

/// <summary>The abelian recurrent configurations form a group (Dhar).</summary>
internal static class GroupTheorems
{
    public static Theorem[] All =>
    [
        About("group-closed", Elements.Pairs(), Closed),
        About("group-commutative", Elements.Pairs(), Commutative),
        About("group-associative", Elements.Triples(), Associative),
        About("group-identity", Elements, Law.Agree("a + 0 = a", (GroupElement a) => a + Zero(a), a => a)),
        About("group-inverse", Elements, Law.Agree("a + (−a) = 0", (GroupElement a) => a + -a, Zero)),
        About("group-multiple", Elements, Multiples),
        About("recurrent-equivalent", Families.Stable, Equivalent),
    ];

    private static Law<(GroupElement, GroupElement)> Closed =>
        Law.That("a + b is recurrent", (GroupElement a, GroupElement b) => Abelian.IsRecurrent((a + b).Recurrent));

    // Both sums stabilise one and the same pile, so to compare them with each other would show nothing.
    private static Law<(GroupElement, GroupElement)> Commutative => Law.Agree(
        "a + b = b + a",
        (GroupElement a, GroupElement b) => (a + b, Pour(b, onto: a)),
        (a, b) => (Pour(a, onto: b), b + a));

    private static Law<(GroupElement, GroupElement, GroupElement)> Associative => Law.Agree(
        "(a + b) + c = a + (b + c)",
        (GroupElement a, GroupElement b, GroupElement c) => a + b + c,
        (a, b, c) => a + (b + c));

    private static Law<GroupElement> Multiples => Law.Agree(
        "3·a = a + a + a, and (−1)·a = −a",
        (GroupElement a) => (3 * a, -1 * a),
        a => (a + a + a, -a));

    private static Law<StableConfiguration> Equivalent => Law.Agree(
        "the recurrent equivalent of c = the stabilisation of c + 0",
        (StableConfiguration c) => Abelian.RecurrentEquivalent(c).Stable,
        c => Abelian.Stabilise(Sum(c, Zero(c.M, c.N).Recurrent)).Configuration);

    private static Family<GroupElement> Elements
    {
        get
        {
            Family<Recurrent<Abelian>> recurrent = Families.Recurrent<Abelian>();
            FamilyRules<GroupElement> rules = recurrent.Counterpart(
                image: Element,
                contains: (m, n, a) => recurrent.Contains(m, n, a.Recurrent),
                blocks: (m, n) => recurrent.Rules.Blocks(m, n).Select(block => block.Select(Element)));
            return new("elements of the group", rules);
        }
    }

    private static Theorem About<T>(string id, Family<T> cases, Law<T> law) =>
        new(id, "Dhar", law.Over(cases), Theorems.Many);

    private static GroupElement Element(Recurrent<Abelian> c) => new(c);

    private static GroupElement Zero(int m, int n) => SandpileGroup.Of(m, n).OrThrow().Identity();

    private static GroupElement Zero(GroupElement like) => Zero(like.Recurrent.M, like.Recurrent.N);

    /// <summary>Adds the grains of each vertex in turn, and stabilises after each.</summary>
    private static GroupElement Pour(GroupElement grains, GroupElement onto)
    {
        IEnumerable<(Vertex At, int Grains)> heaps = Enumerable.Concat(
            grains.Recurrent.Top.Select((height, i) => (Vertex.Top(i + 1), height)),
            grains.Recurrent.Bottom.Select((height, j) => (Vertex.Bottom(j + 1), height)));
        return Element(new(heaps.Where(heap => heap.Grains > 0).Aggregate(onto.Recurrent.Stable, Drop)));
    }

    private static StableConfiguration Drop(StableConfiguration c, (Vertex At, int Grains) heap)
    {
        IEnumerable<Vertex> grains = Enumerable.Repeat(heap.At, heap.Grains);
        Configuration pile = grains.Aggregate(c.ToConfiguration(), (sum, vertex) => sum.WithGrain(vertex));
        return Abelian.Stabilise(pile).Configuration;
    }

    private static Configuration Sum(Configuration a, Configuration b) =>
        new([.. a.Top.Zip(b.Top, (x, y) => x + y)], [.. a.Bottom.Zip(b.Bottom, (x, y) => x + y)]);
}
