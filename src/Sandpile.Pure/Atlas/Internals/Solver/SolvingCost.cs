namespace Sandpile.Pure;

/// <summary>What solving a specification may spend, and how far it has got. It throws past the budget.</summary>
/// <param name="size">The largest m + n.</param>
/// <param name="estimate">About the number of objects of an m + n, or 0 if that is unknown.</param>
/// <param name="budget">The multiple of the limits.</param>
/// <param name="progress">Is told the share that is done.</param>
internal sealed class SolvingCost(int size, Func<int, double> estimate, Budget budget, Action<double>? progress)
{
    /// <summary>Every object is kept, so memory sets this limit: about 2 GB.</summary>
    private const double MostObjects = 5e6;

    /// <summary>A job that is too large still tries this many objects, since a small size may fail.</summary>
    private const double ObjectsWorthATry = 2e4;

    /// <summary>About a minute. An object is usually walked over a few times, but an odd orbit needs more.</summary>
    private const double MostSteps = 3e8;

    private const int SizesSampled = 64;

    private double total;
    private double done;
    private double steps;

    public CheckBudget Listing => new(budget, Job, Shards: 1);

    private string Job => $"solving every size up to {size}";

    public void Begin(int sum)
    {
        if (sum == 1)
            total = ApproximateSum.Of(1, size, each => Math.Max(1, estimate(each)), SizesSampled);
        progress?.Invoke(Math.Min(1, done / total));
        done += Math.Max(1, estimate(sum));
        if (done > ObjectsWorthATry)
            Require(budget.Check(Job, total, MostObjects, "objects"));
    }

    public void OnObject(int kept)
    {
        budget.Poll();
        if (!budget.Allows(kept, MostObjects))
            Require(budget.CheckSpent(Job, kept, MostObjects, "objects"));
    }

    public void OnWalk(int length)
    {
        budget.Poll();
        steps += length;
        if (!budget.Allows(steps, MostSteps))
            Require(budget.CheckSpent(Job, steps, MostSteps, "steps along orbits"));
    }

    private static void Require(Violation? refusal)
    {
        if (refusal is not null)
            throw new ViolationException(refusal);
    }
}
