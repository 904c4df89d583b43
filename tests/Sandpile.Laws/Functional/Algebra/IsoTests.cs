using CsCheck;
using static Sandpile.Pure.Bijections;
using Sorted = Sandpile.Pure.SortedRecurrent<Sandpile.Pure.Abelian>;

namespace Sandpile.Laws;

public class IsoTests
{
    private static readonly Iso<int, int> PlusOne = Iso.Create<int, int>("plus one", x => x + 1, x => x - 1);

    [Fact]
    public void Names_compose_as_a_mathematician_writes_them()
    {
        Assert.Equal("Ξ ∘ Diff ∘ Ψ", $"{Abelian.Psi >> Diff >> Xi}");
        Assert.Equal(("Φ⁻¹ ∘ Ξ⁻¹", "Φ"), ((Phi >> Xi).Inverse.Name, Phi.Inverse.Inverse.Name));
        Assert.Equal("(plus one)⁻¹", PlusOne.Inverse.Name);
        Assert.Equal(("(Φ × Ξ)", "area ∘ Φ"), (Phi.Beside(Xi).Name, (Phi >> Statistics.Area).Name));
    }

    [Fact]
    public void Composition_is_associative() => Same(Phi >> Transpose >> Xi, Phi.Then(Transpose.Then(Xi)));

    [Fact]
    public void The_identity_changes_no_composite() =>
        Same(Iso.Identity<Sorted>() >> Direct >> Iso.Identity<MotzkinPath>(), Direct);

    [Fact]
    public void The_inverse_of_a_composite_runs_the_inverses_backwards() =>
        Same(Phi >> HalfTurn >> Xi, (Xi.Inverse >> HalfTurn.Inverse >> Phi.Inverse).Inverse);

    [Fact]
    public void A_long_composite_needs_no_stack_however_it_is_nested()
    {
        const int Length = 100_000;
        Iso<int, int> negate = Iso.Create<int, int>("negate", x => -x, x => -x);
        Iso<int, int>[] parts = [negate, .. Enumerable.Repeat(PlusOne, Length)];
        Iso<int, int> leftwards = parts.Aggregate((so, next) => so >> next);
        Iso<int, int> rightwards = parts.Reverse().Aggregate((so, earlier) => earlier >> so);
        Assert.All([leftwards, rightwards], iso => Assert.Equal((Length - 5, 5), (iso.To(5), iso.From(Length - 5))));
        Assert.Equal(leftwards.Name, rightwards.Name);
    }

    [Fact]
    public void Isos_side_by_side_compose_side_by_side()
    {
        Gen<(Sorted, int)> pairs = Gens.SortedRecurrent<Abelian>().Select(Gen.Int[0, 9]);
        var apart = Phi.Beside(PlusOne) >> Xi.Beside(PlusOne);
        Law.Agree("interchange", apart, (Phi >> Xi).Beside(PlusOne >> PlusOne)).ShouldHold(pairs, Seed);
        Law.RoundTrip(apart).ShouldHold(pairs, Seed);
        Assert.Equal((Phi.To(default), 4), Phi.Beside(PlusOne).To((default, 3)));
    }

    [Fact]
    public void A_carried_function_commutes_with_the_bijection() => Law
        .Agree("square", (Polyomino p) => Xi.Carry(HalfTurn.To)(Xi.To(p)), p => Xi.To(HalfTurn.To(p)))
        .ShouldHold(Gens.Polyomino(), Seed);

    [Fact]
    public void A_carried_family_is_the_image_of_the_family()
    {
        Family<MotzkinPath> carried = Xi.Carry(Families.Polyominoes);
        Law.Bijective("same members", (MotzkinPath w) => w, carried, Families.MotzkinPaths).ShouldHoldUpTo(3, 3);
        Assert.Equal(All(Families.Polyominoes, 2, 3).Select(Xi.To), All(carried, 2, 3));
        Assert.True(carried.Contains(40, 30, carried.Sample(40, 30).Sample(Seed).OrThrow()));

        Iso<Polyomino, long> area = Iso.Create("area", (Polyomino p) => p.Area, _ => default);
        Claim claim = Law.Bijective("area", area, Families.Polyominoes, area.Carry(Families.Polyominoes));
        Assert.False(claim.CheckUpTo(2, 2).OrThrow().Holds);
    }

    private static void Same(Iso<Sorted, MotzkinPath> left, Iso<Sorted, MotzkinPath> right)
    {
        Law.Agree("there", left, right).ShouldHold(Gens.SortedRecurrent<Abelian>(), Seed);
        Law.Agree("back", left.Inverse, right.Inverse).ShouldHold(Gens.MotzkinPath(), Seed);
    }
}
