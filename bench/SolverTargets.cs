namespace Sandpile.Bench;

/// <summary>The solver, from the tool. Start-up, and working out the number of solutions, are included.</summary>
internal sealed class SolverTargets(Shell shell)
{
    private const string Swap = "--carry area,bounce=bounce,area --involution";

    /// <summary>The polyominoes with m + n at most 13, for each one with m + n at most 11.</summary>
    private const double MoreObjects = 1_033_411.0 / 82_499;

    public IEnumerable<Row> All()
    {
        shell.InstallTool();
        Usage swap = Solve(13, Swap);
        yield return Row.Deadline("`bijections`: the area-bounce swap as an involution, to size 13", swap, 10, 1024);
        yield return Growth("the same, from size 11 to 13", Solve(11, Swap), swap);
        const string Digamma = "--commute digamma";
        yield return Growth("commuting with digamma, from size 11 to 13", Solve(11, Digamma), Solve(13, Digamma));
    }

    private static Row Growth(string job, Usage small, Usage large)
    {
        double time = large.Time / small.Time;
        double memory = large.Megabytes / small.Megabytes;
        double worse = Math.Max(time, memory) / MoreObjects;
        string ours = $"{Row.Number(time)}× the time, {Row.Number(memory)}× the memory";
        string objects = $"{Row.Number(MoreObjects)}× the objects";
        return new(job, ours, objects, $"{Row.Number(worse)}× as much", "≤ 1.5", worse <= 1.5);
    }

    private Usage Solve(int size, string conditions) =>
        shell.Measure($"./sandpile bijections --size {size} {conditions}", runs: 2);
}
