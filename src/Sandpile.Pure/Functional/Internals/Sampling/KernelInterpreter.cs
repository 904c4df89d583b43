namespace Sandpile.Pure;

/// <summary>
/// The seeded interpreter as callers get it: where a program has a kernel it runs that instead, and it polls
/// the budget in every loop, so that a long run can be cancelled.
/// </summary>
internal sealed class KernelInterpreter(RandomSource source, Budget watched) : SeededInterpreter(source)
{
    protected override Instruction Unwrap(Instruction.Hinted hinted)
    {
        if (hinted is not Instruction.Tuned tuned)
            return hinted.Program;
        (object? value, Source) = tuned.Kernel(Source, watched);
        return new Instruction.Return(value);
    }

    protected override Instruction Unroll(Instruction.Loop loop)
    {
        watched.Poll();
        return base.Unroll(loop);
    }

    protected override Instruction Attempt(Instruction.Where where, long since)
    {
        watched.Poll();
        return base.Attempt(where, since);
    }
}
