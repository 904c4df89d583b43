using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>What the catalogue's kernel laws leave out: sizes past the stack buffers, and a stored m.</summary>
[Trait(Vectors, Vectors)]
[Trait(Core, Core)]
public class KernelTests
{
    private const int Side = 70;
    private const int Cases = 25;

    public static TheoryData<string> Ids =>
        [.. from theorem in KernelTheorems.All where !theorem.Id.Contains("narrowing") select theorem.Id];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_kernel_is_its_definition_on_large_cases(string id) =>
        Theorems.Find(id).OrThrow().Claim.ShouldHoldAtRandom(Side, Seed, Cases);

    // A kernel hands m over without counting, and equality looks only at the steps.
    [Fact]
    public void A_kernel_gives_its_result_the_m_that_its_steps_have()
    {
        SameM(Phi, Families.SortedRecurrent<Abelian>(), p => p.M);
        SameM(Diff, Families.FerrersPairs<Abelian>(), p => p.M);
        SameM(Direct, Families.SortedRecurrent<Abelian>(), w => w.M);
        BothWays(Xi, Families.Polyominoes, p => p.M, w => w.M);
        BothWays(Dyck, Families.MotzkinPaths, w => w.M, word => word.M);
        BothWays(Beta, Families.Polyominoes, p => p.M, word => word.M);
        BothWays(Zeta, Families.DyckWords, word => word.M, word => word.M);
        Iso<Polyomino, Polyomino>[] selfMaps = [HalfTurn, Transpose, Digamma];
        Assert.All(selfMaps, map => BothWays(map, Families.Polyominoes, p => p.M, p => p.M));
    }

    [Fact]
    public void A_path_of_any_length_is_east_wherever_it_is_not_north() =>
        Assert.All(Enumerable.Range(1, 40), length => Assert.Equal(
            Enumerable.Repeat(LatticeStep.East, length),
            LatticePath.With(LatticeStep.North, [], shift: 0, length)));

    [Fact]
    public void A_kernel_law_fails_if_either_direction_is_wrong()
    {
        Iso<Polyomino, Polyomino> definition = HalfTurn.Definition!;
        Assert.True(Holds(definition.TunedBy(HalfTurn.To, HalfTurn.From)));
        Assert.False(Holds(definition.TunedBy(p => p, HalfTurn.From)));
        Assert.False(Holds(definition.TunedBy(HalfTurn.To, p => p)));

        static bool Holds(Iso<Polyomino, Polyomino> iso) =>
            Theorems.Kernel("planted", iso, Families.Polyominoes).CheckUpTo(3, 3).OrThrow().Holds;
    }

    private static void SameM<A, B>(Iso<A, B> iso, Family<A> family, Func<B, int> m) =>
        Law.Agree($"m of {iso}", (A value) => m(iso.To(value)), value => m(iso.Definition!.To(value)))
            .Over(family)
            .ShouldHoldUpTo(3, 3);

    private static void BothWays<A, B>(Iso<A, B> iso, Family<A> family, Func<A, int> before, Func<B, int> after)
    {
        SameM(iso, family, after);
        Law.Preserves($"m of {iso.Inverse}", iso >> iso.Inverse, before, before).Over(family).ShouldHoldUpTo(3, 3);
    }
}
