using System.Numerics;
using Sandpile.Facade;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

// The counts come from backtracking to size 5, and beyond from counting classes. SageMath 10.9's Bijectionist gives
// the same forced values for the involutions of sizes 3 to 6.
public class SolverTests
{
    private static readonly Specification<Polyomino, Polyomino> Any =
        Specification.Between(Families.Polyominoes, Families.Polyominoes);

    private static readonly Specification<Polyomino, Polyomino> Swap =
        Any.Carrying(p => (p.Area, p.Bounce), p => (p.Bounce, p.Area));

    [Theory]
    [InlineData(4, "1", "1", 14)]
    [InlineData(5, "32", "8", 32)]
    [InlineData(6, "4057816381784064", "530841600", 56)]
    public void The_swaps_of_area_and_bounce_are_counted(int size, string bijections, string involutions, int forced)
    {
        Solutions<Polyomino, Polyomino> all = Sandpiles.Solve(Swap, size);
        Solutions<Polyomino, Polyomino> involutive = Sandpiles.Solve(Swap.Involutive(), size);
        Assert.Equal((bijections, involutions), ($"{all.Count(size)}", $"{involutive.Count(size)}"));
        Assert.Equal((forced, forced), (ForcedAt(all, size), ForcedAt(involutive, size)));
    }

    [Fact]
    public void A_count_covers_all_the_sizes()
    {
        Solutions<Polyomino, Polyomino> found = Sandpiles.Solve(Swap.Involutive(), size: 5);
        Assert.Equal("True 8 54", $"{found.Exist} {found.Count()} {found.Forced.Length}");
        Assert.Equal(64, Swap.Involutive().MetBy(found.Example().OrThrow()).ShouldHoldUpTo(size: 5).Cases);
        Polyomino large = All(Families.Polyominoes, 3, 3)[0];
        Refused(found.ImagesOf(large), Condition.Member, "is not one of the polyominoes up to size 5");
        Throws(() => found.Example().OrThrow().To(large), Condition.Member, "up to size 5");
        Throws(() => found.Count(6), Condition.InRange, "at most 5");
    }

    [Fact]
    public void No_swap_commutes_with_the_half_turn_however_far_it_is_asked_for()
    {
        Solutions<Polyomino, Polyomino> found = Sandpiles.Solve(Swap.Intertwining(HalfTurn, HalfTurn), size: 100);
        Assert.Equal((false, 3, BigInteger.Zero, 0), (found.Exist, found.Size, found.Count(), found.Forced.Length));
        Assert.StartsWith("at (1,2), the orbit of NNEE|EENN under HalfTurn is that object alone", found.Obstruction);
        Assert.Contains("(4, 3)", found.Obstruction);
        Refused(found.Example(), Condition.NonEmpty, "there is no solution: at (1,2)");
    }

    [Fact]
    public void Conditions_add_up_in_any_order()
    {
        Specification<Polyomino, Polyomino>[] orders =
        [
            Any.Carrying(Statistics.Area, Statistics.Area).Intertwining(HalfTurn, HalfTurn),
            Any.Intertwining(HalfTurn, HalfTurn).Carrying(p => p.Area, p => p.Area),
        ];
        Assert.All(orders.Select(wanted => wanted.Solve(size: 4).OrThrow()), found =>
        {
            Assert.Equal((2, 3), ((int)found.Count(3), ForcedAt(found, 3)));
            Assert.Equal((16, 6), ((int)found.Count(4), ForcedAt(found, 4)));
        });
    }

    [Fact]
    public void A_family_by_size_lets_a_solution_change_m()
    {
        Specification<Polyomino, DyckWord> peaks = Specification
            .Between(Families.Polyominoes.BySize(), Families.DyckWords)
            .Carrying(p => p.M + 1, w => w.Peaks().Length);
        Assert.True(Sandpiles.Solve(peaks, size: 6).Exist);
        peaks.MetBy(Beta).ShouldHoldUpTo(size: 6);
    }

    [Fact]
    public void A_map_may_change_m_and_a_solution_still_keeps_it()
    {
        Specification<Polyomino, Polyomino> wanted = Any.Intertwining(Digamma, Digamma).Involutive();
        Iso<Polyomino, Polyomino> example = Sandpiles.Solve(wanted, size: 7).Example().OrThrow();
        Assert.Equal(625, wanted.MetBy(example).ShouldHoldUpTo(size: 7).Cases);
    }

    [Fact]
    public void Arrays_are_objects_and_values_like_any_other()
    {
        Family<int[]> steps = Family.Create("steps", (int size) => new[] { new[] { size, 0 }, [0, size] });
        Specification<int[], int[]> reversed =
            Specification.Between(steps, steps).Carrying(a => a, a => Enumerable.Reverse(a).ToArray());
        Assert.Equal([0, 2], Assert.Single(Sandpiles.Solve(reversed, size: 2).ImagesOf([2, 0]).OrThrow()));
    }

    [Fact]
    public void Unequal_statistics_are_the_obstruction_if_they_suffice()
    {
        Specification<Polyomino, Polyomino> wanted =
            Any.Intertwining(HalfTurn, HalfTurn).Carrying(p => p.Area, p => p.Area + 1);
        Assert.Equal(
            "none, at size 1: at (0,1), NE|EN has the value 1; "
            + "the first family has 1 like it, and the second has 0",
            $"{Sandpiles.Solve(wanted, size: 4)}");
    }

    [Fact]
    public void A_candidate_is_checked_against_each_condition()
    {
        Assert.Contains("should be (3, 3), but is (4, 3)", Failure(Swap, HalfTurn));
        Assert.Contains("Digamma ∘ HalfTurn gives", Failure(Any.Intertwining(Digamma, Digamma), HalfTurn));
        Assert.Contains("is not one of the polyominoes of this size", Failure(Any, Transpose));
        Family<Polyomino> bySize = Families.Polyominoes.BySize();
        Specification<Polyomino, Polyomino> involution = Specification.Between(bySize, bySize).Involutive();
        Assert.Contains("Digamma ∘ Digamma gives", Failure(involution, Digamma));

        static string Failure(Specification<Polyomino, Polyomino> wanted, Iso<Polyomino, Polyomino> candidate) =>
            $"{Sandpiles.Verify(wanted.MetBy(candidate), size: 5).Counterexample}";
    }

    [Fact]
    public void A_map_that_does_not_permute_its_family_is_refused_by_name()
    {
        Family<int> tens = Family.Create("tens", (int size) => Enumerable.Range(10 * size, 3));
        Refuses(x => x + 1, Condition.Member, "mine sends 12 to 13, which is not one of the tens of size 1");
        Refuses(x => 10 + (x % 10), Condition.Member, "mine sends 20 to 10, which is not one of the tens of size 2");
        Refuses(x => x / 10 * 10, Condition.Other, "mine is no bijection: it sends both 10 and 12 to 10");
        Refuses(x => x / (x - 10), Condition.Other, "for 10, mine threw DivideByZeroException");

        void Refuses(Func<int, int> map, Condition condition, string cause) => Refused(
            Specification.Between(tens, tens).Intertwining(Iso.Identity<int>(), Iso.Create("mine", map, map)).Solve(3),
            condition,
            cause);
    }

    [Fact]
    public void A_candidate_is_not_checked_against_a_map_that_does_not_permute_its_family()
    {
        Family<int> tens = Family.Create("tens", (int size) => Enumerable.Range(10 * size, 3));
        Assert.All((Func<int, int>[])[x => 0, x => x + 10, x => x / 10 * 10], map => Refused(
            Specification.Between(tens, tens)
                .Intertwining(Iso.Involution("mine", map), Iso.Involution("mine", map))
                .MetBy(Iso.Identity<int>())
                .CheckUpTo(size: 2),
            Condition.Member,
            "mine does not permute the tens of size 1"));
    }

    [Fact]
    public void Values_that_cannot_be_compared_are_no_obstruction()
    {
        Refused(Any.Carrying(_ => new object(), _ => new object()).Solve(3), Condition.Comparable, "unequal values");
        Assert.Contains("print alike", Sandpiles.Solve(Any.Carrying<object>(p => p.M, p => (long)p.M), 3).Obstruction);
    }

    [Fact]
    public void Families_that_no_table_could_serve_are_refused()
    {
        Family<int> nested = Family.Create("numbers", (int size) => Enumerable.Range(0, size));
        Refused(Specification.Between(nested, nested).Solve(2), Condition.Listable, "0 at size 1 and at size 2");
        Family<Polyomino> even = Families.Polyominoes.Where("even ones", p => p.Area % 2 == 0);
        Refused(Specification.Between(Families.Polyominoes, even).Involutive().Solve(2), Condition.Member, "differ");
    }

    [Fact]
    public void Long_work_has_a_budget_and_can_be_cancelled()
    {
        Refused(Swap.Solve(size: 20), Condition.WithinBudget, "solving every size up to 20 takes about");
        Family<int> endless = Family.Create("numbers", (int _) => Enumerable.Range(0, int.MaxValue));
        Refused(Specification.Between(endless, endless).Solve(1, Budget.Times(0.001)), Condition.WithinBudget);
        Refused(Swap.Solve(size: 0), Condition.InRange, "the size is 0");

        using CancellationTokenSource source = new();
        Specification<Polyomino, Polyomino> cancelling = Any.Carrying(Cancel, Cancel);
        Assert.Throws<OperationCanceledException>(
            () => Sandpiles.Solve(cancelling, 9, cancellationToken: source.Token));

        int Cancel(Polyomino p)
        {
            source.Cancel();
            return p.M;
        }
    }

    private static int ForcedAt(Solutions<Polyomino, Polyomino> found, int size) =>
        found.Forced.Count(pair => pair.Object.M + pair.Object.N == size);
}
