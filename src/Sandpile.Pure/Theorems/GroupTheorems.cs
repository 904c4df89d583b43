namespace Sandpile.Pure;

/// <summary>The abelian recurrent configurations form a group (Dhar).</summary>
internal static class GroupTheorems
{
    public static Theorem[] All =>
    [
        About("group-closed", "a + b is recurrent", Pairs, x => Abelian.IsRecurrent((x.A + x.B).Recurrent), _ => true),
        About("group-commutative", "a + b = b + a", Pairs, x => x.A + x.B, x => x.B + x.A),
        About<((GroupElement A, GroupElement B) Pair, GroupElement C), GroupElement>(
            "group-associative", "(a + b) + c = a + (b + c)", Pairs.Times(Elements), x => x.Pair.A + x.Pair.B + x.C, x => x.Pair.A + (x.Pair.B + x.C)),
        About("group-identity", "a + 0 = a", Elements, a => a + Identity(a), a => a),
        About("group-inverse", "a + (−a) = 0", Elements, a => a + -a, Identity),
        About("group-multiple", "3·a = a + a + a, and (−1)·a = −a", Elements, a => (3 * a, -1 * a), a => (a + a + a, -a)),
        About(
            "recurrent-equivalent",
            "the recurrent equivalent of c = the stabilisation of c + 0",
            Families.Stable.Rules,
            c => Abelian.RecurrentEquivalent(c).Stable,
            c => Abelian.Stabilise(Sum(c, SandpileGroup.Of(c.M, c.N).OrThrow().Identity().Recurrent)).Configuration),
    ];

    private static FamilyRules<GroupElement> Elements
    {
        get
        {
            FamilyRules<Recurrent<Abelian>> recurrent = Families.Recurrent<Abelian>().Rules;
            return recurrent.Counterpart(
                c => new GroupElement(c),
                a => (a.Recurrent.M, a.Recurrent.N),
                (m, n) => recurrent.Blocks(m, n).Select(block => block.Select(c => new GroupElement(c))));
        }
    }

    private static FamilyRules<(GroupElement A, GroupElement B)> Pairs => Elements.Times(Elements);

    private static Theorem About<T, R>(string id, string name, FamilyRules<T> cases, Func<T, R> left, Func<T, R> right) =>
        new(id, "Dhar", Law.Agree(name, left, right).Over(new(name, cases)), Theorems.Many);

    private static GroupElement Identity(GroupElement like) => SandpileGroup.Of(like.Recurrent.M, like.Recurrent.N).OrThrow().Identity();

    private static Configuration Sum(Configuration a, Configuration b) =>
        new([.. a.Top.Zip(b.Top, (x, y) => x + y)], [.. a.Bottom.Zip(b.Bottom, (x, y) => x + y)]);
}
