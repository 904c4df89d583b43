namespace Sandpile.Pure;

/// <summary>
/// The syntax tree inside a <see cref="Rand{A}"/>. It is untyped so that an interpreter can keep its
/// continuations on one heap stack; <see cref="Rand{A}"/> restores the types at the edge.
/// </summary>
internal abstract record Instruction
{
    public sealed record Return(object? Value) : Instruction;

    public sealed record Refuse(Violation Violation) : Instruction;

    public sealed record Bind(Instruction First, Func<object?, Instruction> Next) : Instruction;

    public sealed record Loop(object? State, Func<object?, bool> Done, Func<object?, Instruction> Step) : Instruction;

    /// <summary>
    /// Independent coins, as an <c>ImmutableArray&lt;bool&gt;</c>. Under a seed, the k-th toss in a lane gets the
    /// same coins whatever other lanes did in between. A lane changes no probability.
    /// </summary>
    public sealed record Toss(Probability P, int Count, int? Lane) : Instruction;

    /// <summary>Starts every lane afresh, under a new key.</summary>
    public sealed record OpenLanes : Instruction;

    /// <summary>Independent uniform numbers, as an <c>ImmutableArray&lt;int&gt;</c>. The i-th, from 0, is below Bound - i·Shrink.</summary>
    public sealed record Draw(int Count, int Bound, int Shrink) : Instruction;

    /// <summary>A program that opens lanes and draws only from them, with a kernel that gets the same result from the key.</summary>
    public sealed record Tuned(Instruction Program, Func<ulong, Budget, object?> Kernel) : Instruction;
}
