namespace Sandpile.Pure;

// What the library knows about its own programs, and an interpreter cannot see. No hint changes a result.

/// <summary>What the second half of a bind does with the result of the first.</summary>
internal enum Use
{
    /// <summary>Nobody knows: it is the caller's function.</summary>
    Any,

    /// <summary>It puts the value in a sequence, without looking at it.</summary>
    Keeps,

    /// <summary>It is given a value that the library has just made, so equal values are interchangeable.</summary>
    Content,
}

/// <summary>Gives what a program gives from a source, and leaves the source where the program would.</summary>
internal delegate (A Value, RandomSource Next) SeededKernel<A>(RandomSource source, Budget watched);

internal abstract partial record Instruction
{
    public sealed partial record Bind
    {
        public Use Use { get; init; }
    }

    /// <summary>Means the same as its program.</summary>
    public abstract record Hinted(Instruction Program) : Instruction;

    /// <summary>A program, and a kernel that the seeded interpreter may run in its place.</summary>
    public sealed record Tuned(Instruction Program, SeededKernel<object?> Kernel) : Hinted(Program);

    /// <summary>A program with endlessly many states, and what to tell whoever would solve it.</summary>
    public sealed record Endless(Instruction Program, Violation Advice) : Hinted(Program);
}

internal static class Hints
{
    public static Rand<A> TunedBy<A>(this Rand<A> program, SeededKernel<A> kernel) =>
        new(new Instruction.Tuned(program.Code, (source, watched) => kernel(source, watched)));

    public static Rand<A> Endless<A>(this Rand<A> program, Violation advice) =>
        new(new Instruction.Endless(program.Code, advice));

    /// <summary>A bind whose function only keeps the value.</summary>
    public static Rand<B> Keep<A, B>(this Rand<A> program, Func<A, Rand<B>> next) =>
        new(new Instruction.Bind(program.Code, value => next((A)value!).Code) { Use = Use.Keeps });

    /// <summary>A map over results that are fresh and immutable, so that equal ones may be pooled.</summary>
    public static Rand<B> MapPooled<A, B>(this Rand<A> program, Func<A, B> map) =>
        new(new Instruction.Bind(program.Code, value => new Instruction.Return(map((A)value!))) { Use = Use.Content });

    /// <summary>Says of a program that its results are fresh and immutable.</summary>
    public static Rand<A> Pooled<A>(this Rand<A> program) => program.MapPooled(value => value);
}
