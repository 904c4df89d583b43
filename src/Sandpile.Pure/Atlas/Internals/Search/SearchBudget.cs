namespace Sandpile.Pure;

/// <summary>What one search may spend, and how far it has got. A step is one look-up of a known image.</summary>
internal sealed class SearchBudget(int depth, Budget budget, Action<double>? progress)
{
    /// <summary>Some ten seconds. The costs below are set so that it also keeps memory under a gigabyte.</summary>
    private const double MostSteps = 4e9;
    private const double StepsToKeepRoute = 800;
    private const double StepsToKeepObject = 900;
    private const double StepsForEachVertex = 40;
    private const double SmallestReport = 0.01;

    private double spent;
    private double reported;

    /// <summary>The depth to look to.</summary>
    public int Depth { get; private set; } = depth;

    /// <summary>The depth to which every route has been tried.</summary>
    public int Reached { get; private set; }

    /// <summary>A level costs at most what went before it, once for each map and inverse.</summary>
    public bool HasRoomForAnotherLevel(int maps) => budget.Allows((1 + maps) * spent, MostSteps);

    public Budget Budget => budget;

    public void Poll() => budget.Poll();

    public void FinishLevel() => Reached++;

    public void StartAgain() => Reached = 0;

    /// <summary>Runs a last search that the result can do without, and drops it if the budget runs out.</summary>
    public void SpendWhatIsLeft(int mostDepth, Action search)
    {
        Depth = Math.Min(Depth, mostDepth);
        try
        {
            search();
        }
        catch (ViolationException refusal) when (refusal.Violation.Condition == Condition.WithinBudget)
        {
            // What was found before still stands.
        }
    }

    public void OnRoute(int objects) => Spend(StepsToKeepRoute + objects);

    public void OnObject(object? value)
    {
        (int m, int n) = AtlasKinds.SizeOf(value) ?? default;
        Spend(StepsToKeepObject + (StepsForEachVertex * (m + n)));
    }

    public void Report(double shareOfLevel)
    {
        double share = (Reached + shareOfLevel) / Depth;
        if (share < reported + SmallestReport)
            return;
        reported = share;
        progress?.Invoke(share);
    }

    private void Spend(double steps)
    {
        Poll();
        spent += steps;
        if (budget.Allows(spent, MostSteps))
            return;
        string job = Reached == 0 ? "a search on so many objects" : $"none to depth {Reached}; a deeper search";
        throw new ViolationException(budget.CheckSpent(job, spent, MostSteps, "steps")!);
    }
}
