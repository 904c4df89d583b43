using System.Diagnostics;
using static Sandpile.Pure.Instruction;

namespace Sandpile.Pure;

/// <summary>
/// Follows one path through a program, asking a subclass for each draw. Pending binds wait on a heap
/// stack, so no nesting overflows. An interpreter is mutable, and never leaves the call that made it.
/// </summary>
internal abstract class PathInterpreter
{
    private readonly Stack<Func<object?, Instruction>> pending = new();
    private long rejections;

    public R Run<A, R>(Rand<A> program, Func<A, R> done, Func<Violation, R> refused)
    {
        Instruction now = program.Code;
        while (true)
        {
            if (now is Refuse refusal)
                return refused(refusal.Violation);
            if (now is Return last && pending.Count == 0)
                return done((A)last.Value!);
            now = After(now);
        }
    }

    protected abstract Instruction Answer(Toss toss);

    protected abstract Instruction Answer(Draw draw);

    protected virtual Instruction Answer(OpenLanes open) => new Return(null);

    protected virtual Instruction Unwrap(Hinted hinted) => hinted.Program;

    /// <summary>A loop that is not done is one step, and then the same loop from the new state.</summary>
    protected virtual Instruction Unroll(Loop loop) => loop.Done(loop.State)
        ? new Return(loop.State)
        : new Bind(loop.Step(loop.State), state => loop with { State = state });

    /// <summary>
    /// Runs the program, and tries again if its result fails the condition. The rejections of any conditions inside
    /// it count against its budget too, so that nested conditions do not multiply the wait.
    /// </summary>
    protected virtual Instruction Attempt(Where where, long since) =>
        new Bind(where.Program, value => where.Holds(value) ? new Return(value) : Reject(where, since));

    private Instruction Reject(Where where, long since)
    {
        rejections++;
        Violation? spent = UnmetCondition.CheckRejections(rejections - since, where.Budget);
        return spent is null ? Attempt(where, since) : new Refuse(spent);
    }

    private Instruction After(Instruction now) => now switch
    {
        Return result => Resume(result),
        Bind bind => Postpone(bind),
        Where where => Attempt(where, since: rejections),
        Loop loop => Unroll(loop),
        Toss toss => Answer(toss),
        Draw draw => Answer(draw),
        OpenLanes open => Answer(open),
        Hinted hinted => Unwrap(hinted),
        _ => throw new UnreachableException(),
    };

    private Instruction Postpone(Bind bind)
    {
        pending.Push(bind.Next);
        return bind.First;
    }

    private Instruction Resume(Return result)
    {
        Func<object?, Instruction> next = pending.Pop();
        return next(result.Value);
    }
}
