namespace Sandpile.Laws;

[Trait(Core, Core)]
public class RecurrenceTests
{
    [Fact]
    public void The_stochastic_test_is_Theorem_2_1_over_all_subsets() =>
        AgreeWhenSmall(Stochastic.IsRecurrent, Literal.IsStochasticallyRecurrent);

    [Fact]
    public void The_abelian_test_is_Dhar_s_burning() => AgreeWhenSmall(Abelian.IsRecurrent, Literal.Burns);

    [Fact]
    [Trait(Vectors, Vectors)]
    public void The_kernel_agrees_with_the_inequalities_on_large_and_borderline_configurations() =>
        Law.Agree<StableConfiguration, (bool, bool)>(
            "kernel",
            c => (Abelian.IsRecurrent(c), Stochastic.IsRecurrent(c)),
            c => (Recurrence.FirstShortfall<Abelian>(c) is null, Recurrence.FirstShortfall<Stochastic>(c) is null))
            .ShouldHold(Gens.Stable(300), Seed, 400);

    [Theory]
    [Trait(Slow, Slow)]
    [InlineData(0, 2)]
    [InlineData(1, 3)]
    [InlineData(3, 1)]
    [InlineData(2, 2)]
    [InlineData(2, 3)]
    [InlineData(3, 2)]
    public void The_states_that_the_chain_keeps_returning_to_are_those_that_the_theorems_accept(int m, int n)
    {
        StableConfiguration[] stable = [.. Literal.Stable(m, n)];
        Assert.Equal(Literal.RecurrentStates(m, n, stochastic: false), stable.Where(Abelian.IsRecurrent));
        Assert.Equal(Literal.RecurrentStates(m, n, stochastic: true), stable.Where(Stochastic.IsRecurrent));
    }

    [Fact]
    public void Example_2_3_is_stochastically_recurrent_of_level_1_in_every_order()
    {
        HashSet<Configuration> orders =
        [
            .. from top in Orders([3, 1, 3, 2, 3])
               from bottom in Orders([2, 0, 4, 3])
               select Configuration.Of(top, bottom).OrThrow(),
        ];
        Assert.Equal(20 * 24, orders.Count);
        Assert.All(orders, c => Assert.Equal(1, Stochastic.Recurrent(c).OrThrow().Level));
        Assert.All(orders, c => Assert.False(Abelian.Explain(c).IsRecurrent));

        static IEnumerable<long[]> Orders(long[] row) => row.Length == 0
            ? [[]]
            : from i in Enumerable.Range(0, row.Length)
              from rest in Orders([.. row[..i], .. row[(i + 1)..]])
              select rest.Prepend(row[i]).ToArray();
    }

    [Fact]
    public void A_forbidden_subconfiguration_is_in_the_caller_s_own_numbers()
    {
        Verdict.Forbidden stochastic = Assert.IsType<Verdict.Forbidden>(Stochastic.Explain(Pile("(2,1,0;1,3,1)")));
        Verdict.Forbidden abelian = Assert.IsType<Verdict.Forbidden>(Abelian.Explain(Pile("(2,0,2;3,3,0)")));
        Assert.False(stochastic.IsRecurrent);
        Assert.Equal(("2 3", "1 3"), (Joined(stochastic.Top), Joined(stochastic.Bottom)));
        Assert.Equal(("2", "3"), (Joined(abelian.Top), Joined(abelian.Bottom)));
    }

    [Fact]
    public void A_yes_comes_with_a_burning_order_or_with_moves()
    {
        Verdict abelian = Abelian.Explain(Pile("(1,0;1,2)"));
        Verdict stochastic = Stochastic.Explain(Pile("(2,0,2;2,2,2)"));
        Vertex[] order = [Vertex.Bottom(2), Vertex.Top(1), Vertex.Bottom(1), Vertex.Top(2)];
        Assert.True(abelian.IsRecurrent && stochastic.IsRecurrent);
        Assert.Equal(order, Assert.IsType<Verdict.Burns>(abelian).Order.ToArray());
        Assert.Equal("Shift(3→2) Add(1)", Joined(Assert.IsType<Verdict.Reaches>(stochastic).Moves));
    }

    [Fact]
    public void A_verdict_prints_the_start_of_its_evidence()
    {
        Assert.Equal(
            "not recurrent: top {2} and bottom {3} are a forbidden subconfiguration",
            $"{Abelian.Explain(Pile("(2,0,2;3,3,0)"))}");
        Assert.Equal("recurrent: burns in the order b2 t1 b1 t2", $"{Abelian.Explain(Pile("(1,0;1,2)"))}");
        Assert.Equal("recurrent: F(k) is F(bottom)", $"{Stochastic.Explain(default)}");
        Assert.EndsWith(
            "by Add(3) Add(3) Add(3) Add(2) Add(2) Add(2) Add(1) Add(1) …",
            $"{Stochastic.Explain(Pile("(3,3,3;3,3,3,3)"))}");
    }

    [Fact]
    public void An_unstable_configuration_is_not_recurrent()
    {
        Verdict verdict = Stochastic.Explain(Pile("(1,1;2,3)"));
        Assert.Equal((Vertex.Bottom(2), false), (Assert.IsType<Verdict.Unstable>(verdict).Vertex, verdict.IsRecurrent));
    }

    private static void AgreeWhenSmall(Func<StableConfiguration, bool> test, Func<StableConfiguration, bool> literal) =>
        Law.Agree("the test = its literal form", test, literal).Over(Families.Stable).ShouldHoldUpTo(3, 3);
}
