using System.Runtime.CompilerServices;
using Fractions;

namespace Sandpile.Pure;

/// <summary>Tries a law on one input, with the guards that a caller's own values need.</summary>
internal abstract class LawTest<A>
{
    // Read once: where A is generic in a model, each use of Frozen<A> or Watch<A> is a lookup at run time.
    protected bool InputCanChange { get; } = !Frozen<A>.Always;

    public Sides SidesAt(A input) => Try(input, new(input), keepSides: true)!.Sides;

    public Failure? FailureAt(A input) => Try(input, new(input), keepSides: false)?.Failure;

    public Counterexample? Refute(Extent size, A input) =>
        FailureAt(input) is { } failure ? Counterexample.Of(size, input, failure) : null;

    public Func<int, int, CheckBudget, IEnumerable<Block>> BlocksOf(Family<A> family) => (m, n, meter) =>
        from members in family.Rules.Blocks(m, n)
        select new Block(() => Check(members, family.SizeAt(m, n), meter), members.Cost());

    /// <summary>Null if the law holds and the sides are not wanted, which is the case that must be quick.</summary>
    protected abstract Result? Compare(A input, in Watch<A> watch, bool keepSides);

    private Result? Try(A input, in Watch<A> watch, bool keepSides)
    {
        try
        {
            return Compare(input, watch, keepSides);
        }
        catch (Exception thrown) when (thrown.Refutes())
        {
            Unchanged.Require(watch, input);
            return new(new(false, thrown, "no exception"), Failure.Of(thrown));
        }
        catch (ViolationException refused) when (refused.Violation.Condition == Condition.WithinBudget)
        {
            throw Faults.InsideLaw(refused, input);
        }
    }

    private Outcome Check(IEnumerable<A> members, Extent size, CheckBudget meter)
    {
        Watch<A>[]? watches = (members as Batch<A>)?.Watches;
        Watch<A> watch = default;
        long cases = 0;
        foreach (A member in members)
        {
            if (InputCanChange)
                watch = watches?[cases] ?? new(member);
            if (Try(member, watch, keepSides: false) is { Failure: { } failure })
                return Counterexample.Of(size, member, failure);
            meter.Poll(++cases);
        }
        return new(cases);
    }

    protected sealed record Result(Sides Sides, Failure? Failure);
}

/// <summary>The two relations that a law can ask of its sides.</summary>
internal static class LawTest
{
    public static LawTest<A> Equal<A, B>(
        Func<A, B> left,
        Func<A, B> right,
        Func<string, string, string> explain,
        IEqualityComparer<B>? comparer = null) =>
        new Related<A, B>(left, right, explain, comparer, inOrder: null);

    public static LawTest<A> AtMost<A, B>(Func<A, B> left, Func<A, B> right, Func<string, string, string> explain)
        where B : IComparable<B> => new Related<A, B>(left, right, explain, comparer: null, IsAtMost);

    // CompareTo puts NaN and null below everything, which would let them pass any bound.
    private static bool IsAtMost<B>(B left, B right)
        where B : IComparable<B> => !IsUndefined(left) && !IsUndefined(right) && left.CompareTo(right) <= 0;

    private static bool IsUndefined<B>(B value) => value switch
    {
        null or double.NaN or float.NaN or Fraction { IsNaN: true } => true,
        Half half => Half.IsNaN(half),
        ITuple tuple => Enumerable.Range(0, tuple.Length).Any(i => IsUndefined(tuple[i])),
        _ => false,
    };

    private sealed class Related<A, B>(
        Func<A, B> left,
        Func<A, B> right,
        Func<string, string, string> explain,
        IEqualityComparer<B>? comparer,
        Func<B, B, bool>? inOrder) : LawTest<A>
    {
        private readonly bool frozen = Frozen<B>.Always && comparer is null;

        protected override Result? Compare(A input, in Watch<A> watch, bool keepSides)
        {
            if (InputCanChange || !frozen)
                return Guarded(input, watch, keepSides);
            B first = left(input);
            B second = right(input);
            return !keepSides && Quickly(first, second) ? null : Judge(first, second, null, null, keepSides);
        }

        private Result? Guarded(A input, in Watch<A> watch, bool keepSides)
        {
            // A side that can change is held at once, in case the other side writes to it.
            B first = left(input);
            object? heldFirst = frozen ? null : ByContent.Hold(first, comparer);
            Unchanged.Require(watch, input);
            B second = right(input);
            bool isSame = inOrder is null && comparer is null && Snapshot.IsPlainly(heldFirst, second);
            object? heldSecond = frozen ? null : isSame ? heldFirst : ByContent.Hold(second, comparer);
            Unchanged.Require(watch, input);
            return isSame && !keepSides ? null : Judge(first, second, heldFirst, heldSecond, keepSides);
        }

        private Result? Judge(B first, B second, object? heldFirst, object? heldSecond, bool keepSides)
        {
            if ((frozen || inOrder is not null) && Quickly(first, second))
                return keepSides ? new(new(true, first, second), null) : null;
            heldFirst ??= ByContent.Hold(first, comparer);
            heldSecond ??= ByContent.Hold(second, comparer);
            if (inOrder is null && Equals(heldFirst, heldSecond))
                return keepSides ? new(new(true, first, second), null) : null;
            return new(new(false, first, second), Failure.Of(heldFirst, heldSecond, explain));
        }

        private bool Quickly(B x, B y) => inOrder?.Invoke(x, y) ?? EqualityComparer<B>.Default.Equals(x, y);
    }
}
