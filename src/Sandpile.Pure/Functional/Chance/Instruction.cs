namespace Sandpile.Pure;

/// <summary>
/// The syntax tree inside a <see cref="Rand{A}"/>. It is untyped so that an interpreter can keep its
/// continuations on one heap stack; <see cref="Rand{A}"/> restores the types at the edge.
/// </summary>
internal abstract partial record Instruction
{
    /// <summary>Gives a value.</summary>
    public sealed record Return(object? Value) : Instruction;

    /// <summary>Ends the whole program, and says why.</summary>
    public sealed record Refuse(Violation Violation) : Instruction;

    /// <summary>Runs a program, and then the one that its result chooses.</summary>
    public sealed partial record Bind(Instruction First, Func<object?, Instruction> Next) : Instruction;

    /// <summary>Runs a program again and again, until its result meets a condition.</summary>
    public sealed record Where(Instruction Program, Func<object?, bool> Holds, Budget Budget) : Instruction;

    /// <summary>Steps from a state until it is done, and gives the last state.</summary>
    public sealed record Loop(object? State, Func<object?, bool> Done, Func<object?, Instruction> Step) : Instruction;

    /// <summary>Gives uniform numbers below a bound. Without replacement, the bound falls by 1 each time.</summary>
    public sealed record Draw(int Count, int Bound, bool WithReplacement = true) : Instruction
    {
        public int BoundOf(int index) => WithReplacement ? Bound : Bound - index;
    }

    /// <summary>
    /// Gives independent coins. A lane is a private supply of them: under one seed, what is tossed in it does not
    /// depend on when the other lanes are used. It changes no probability.
    /// </summary>
    public sealed record Toss(Probability P, int Count, int? Lane = null) : Instruction;

    /// <summary>Starts every lane afresh.</summary>
    public sealed record OpenLanes : Instruction;

    // Hints.cs adds Hinted, and a field to Bind. They only help an interpreter to be quick, and change no result.
}
