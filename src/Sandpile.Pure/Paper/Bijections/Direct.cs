using static Sandpile.Pure.MotzkinStep;

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// Algorithm 4, with Algorithm 3 as its inverse: Ξ ∘ Φ without the polyomino (Theorems 4.14 and 4.16).
    /// </summary>
    public static Iso<SortedRecurrent<Abelian>, MotzkinPath> Direct => Definition.Direct;
}

file static class Definition
{
    public static Iso<SortedRecurrent<Abelian>, MotzkinPath> Direct { get; } = Iso
        .Create<SortedRecurrent<Abelian>, MotzkinPath>("Direct", Algorithm4.Run, Algorithm3.Run)
        .TunedBy(DirectKernel.To, DirectKernel.From);
}

/// <summary>The variables of Algorithm 3. Each turn of its loop makes a new record from the last.</summary>
file sealed record Algorithm3(ImmutableList<int> Top, ImmutableList<int> Bottom, int TVal, int BVal)
{
    public static SortedRecurrent<Abelian> Run(MotzkinPath w)
    {
        Algorithm3 start = new(Top: [], Bottom: [], TVal: 0, BVal: 0);
        Algorithm3 end = w.Steps.Aggregate(start, (state, step) => state.After(step));
        return new(end.Top, end.Bottom.Add(w.M));
    }

    private Algorithm3 After(MotzkinStep step) => step switch
    {
        Up => this with { TVal = TVal + 1, BVal = BVal + 1 },
        HorizontalEast => this with { Top = Top.Add(TVal), BVal = BVal + 1 },
        HorizontalNorth => this with { Bottom = Bottom.Add(BVal), TVal = TVal + 1 },
        _ => this with { Top = Top.Add(TVal), Bottom = Bottom.Add(BVal) }, // Down
    };
}

/// <summary>The variables of Algorithm 4: two sorted stacks, and the word so far.</summary>
file sealed record Algorithm4(ImmutableStack<int> Top, ImmutableStack<int> Bottom, ImmutableList<MotzkinStep> W)
{
    public static MotzkinPath Run(SortedRecurrent<Abelian> c)
    {
        Algorithm4 start = new(Stack([.. c.Top, c.N - 1]), Stack(c.Bottom), W: []); // the input, with its extra n − 1
        Algorithm4 end = Sequences.Iterate(start, state => state.Next()).First(state => state.IsDone);
        return new(end.W.SkipLast(1)); // line 17: delete the final D
    }

    private bool IsDone => Top.IsEmpty || Bottom.IsEmpty; // line 2

    // The paper's inner loop, lines 3 to 5, is the first case here, taken for as long as it applies.
    private Algorithm4 Next() => (Top.Peek(), Bottom.Peek()) switch
    {
        ( > 0, > 0) => new(MinusOne(Top), MinusOne(Bottom), W.Add(Up)), // lines 3 to 5
        (0, > 0) => new(Top.Pop(), MinusOne(Bottom), W.Add(HorizontalEast)), // lines 7 to 9
        ( > 0, 0) => new(MinusOne(Top), Bottom.Pop(), W.Add(HorizontalNorth)), // lines 10 to 12
        _ => new(Top.Pop(), Bottom.Pop(), W.Add(Down)), // lines 13 and 14
    };

    private static ImmutableStack<int> MinusOne(ImmutableStack<int> stack) => Stack(stack.Select(value => value - 1));

    // The last pushed is the head.
    private static ImmutableStack<int> Stack(IEnumerable<int> headFirst) => [.. headFirst.Reverse()];
}
