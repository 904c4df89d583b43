namespace Sandpile.Pure;

/// <summary>A named function: one direction of an <see cref="Iso{A, B}"/>.</summary>
/// <remarks>
/// A composite only points at its two halves, so composing takes constant time. A short one runs as nested
/// calls. A long one walks over its parts instead, and so needs no stack, however it was nested.
/// </remarks>
internal abstract class Arrow
{
    private protected const int MostNestedCalls = 64;

    /// <summary>The parts' names, last first.</summary>
    public string Name => string.Join(" ∘ ", Parts().Reverse().Select(part => part.Label));

    /// <summary>The name of an arrow that is not a composite.</summary>
    private protected string? Label { get; init; }

    private protected (Arrow First, Arrow Second)? Halves { get; init; }

    public static Arrow<A, B> Named<A, B>(string name, Func<A, B> apply) => new(apply, depth: 1) { Label = name };

    private protected abstract object? ApplyUntyped(object? value);

    private protected static object? Walk(Arrow first, Arrow second, object? value) =>
        first.Parts().Concat(second.Parts()).Aggregate(value, (now, part) => part.ApplyUntyped(now));

    /// <summary>The arrows that this one is made of, in the order in which they run.</summary>
    private IEnumerable<Arrow> Parts()
    {
        Stack<Arrow> pending = new([this]);
        while (pending.TryPop(out Arrow? next))
        {
            if (next.Halves is var (first, second))
            {
                pending.Push(second);
                pending.Push(first);
            }
            else
            {
                yield return next;
            }
        }
    }
}

/// <inheritdoc/>
internal sealed class Arrow<A, B>(Func<A, B> apply, int depth) : Arrow
{
    public Func<A, B> Apply { get; } = apply;

    private int Depth { get; } = depth;

    public Arrow<A, C> Then<C>(Arrow<B, C> next)
    {
        int calls = 1 + Math.Max(Depth, next.Depth);
        Func<A, C> both = calls <= MostNestedCalls
            ? value => next.Apply(Apply(value))
            : value => (C)Walk(this, next, value)!;
        return new(both, calls) { Halves = (this, next) };
    }

    public Arrow<(A, C), (B, D)> Beside<C, D>(Arrow<C, D> other) =>
        Named($"({Name} × {other.Name})", ((A Left, C Right) pair) => (Apply(pair.Left), other.Apply(pair.Right)));

    private protected override object? ApplyUntyped(object? value) => Apply((A)value!);
}
