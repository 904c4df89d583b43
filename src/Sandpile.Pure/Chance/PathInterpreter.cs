using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// Follows one path through a program, asking a subclass for each draw. Pending binds wait on a heap
/// stack, so no nesting overflows. An interpreter is mutable, and never leaves the call that made it.
/// </summary>
internal abstract class PathInterpreter(Budget watched)
{
    private readonly Stack<Func<object?, Instruction>> pending = new();

    protected Budget Watched => watched;

    /// <summary>The result is in a tuple, since it may be null and an Either cannot hold that.</summary>
    public Either<Violation, ValueTuple<A>> Run<A>(Rand<A> program)
    {
        for (Instruction now = program.Code; ;)
        {
            switch (now)
            {
                case Instruction.Return done when pending.Count == 0:
                    return new ValueTuple<A>((A)done.Value!);
                case Instruction.Return done:
                    now = pending.Pop()(done.Value);
                    break;
                case Instruction.Bind bind:
                    pending.Push(bind.Next);
                    now = bind.First;
                    break;
                case Instruction.Loop loop:
                    watched.Poll();
                    now = loop.Done(loop.State)
                        ? new Instruction.Return(loop.State)
                        : new Instruction.Bind(loop.Step(loop.State), state => loop with { State = state });
                    break;
                case Instruction.Refuse refusal:
                    return refusal.Violation;
                default:
                    now = Perform(now);
                    break;
            }
        }
    }

    /// <summary>Answers a toss, a draw, an opening of lanes or a tuned program with what to run in its place.</summary>
    protected abstract Instruction Perform(Instruction request);
}
