using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

public class IsoTests
{
    [Fact]
    public void Names_compose_as_a_mathematician_writes_them()
    {
        Assert.Equal("Ξ ∘ Diff ∘ Ψ", $"{Abelian.Psi >> Diff >> Xi}");
        Assert.Equal(("Φ⁻¹ ∘ Ξ⁻¹", "Φ"), ((Phi >> Xi).Inverse.Name, Phi.Inverse.Inverse.Name));
        Assert.Equal("(plus one)⁻¹", Iso.Create<int, int>("plus one", x => x + 1, x => x - 1).Inverse.Name);
    }

    [Fact]
    public void Composition_is_associative() => Same(Phi >> Transpose >> Xi, Phi.Then(Transpose.Then(Xi)));

    [Fact]
    public void The_identity_changes_no_composite() => Same(Iso.Identity<SortedRecurrent<Abelian>>() >> Direct >> Iso.Identity<MotzkinPath>(), Direct);

    [Fact]
    public void The_inverse_of_a_composite_runs_the_inverses_backwards() => Same(Phi >> HalfTurn >> Xi, (Xi.Inverse >> HalfTurn.Inverse >> Phi.Inverse).Inverse);

    private static void Same(Iso<SortedRecurrent<Abelian>, MotzkinPath> left, Iso<SortedRecurrent<Abelian>, MotzkinPath> right)
    {
        Law.Agree("there", left, right).ShouldHold(Gens.SortedRecurrent<Abelian>(), Seed);
        Law.Agree("back", left.Inverse, right.Inverse).ShouldHold(Gens.MotzkinPath(), Seed);
    }
}
