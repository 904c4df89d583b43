using System.Globalization;

namespace Sandpile.Pure;

/// <summary>
/// How much a job whose cost is not linear may do. Each such job has a default limit in a unit of its
/// own (coins, states, cases), and a budget scales that limit. <c>default</c> scales it by 1.
/// </summary>
/// <example><code><![CDATA[
/// var tally = Families.Polyominoes.Tally(4, 4, Statistics.Corners, Budget.Times(10));
/// Console.WriteLine(tally.IsRight);   // True
/// ]]></code></example>
public readonly partial record struct Budget
{
    /// <summary>A job that needs more than this factor is told to lift the limit.</summary>
    private const double LargestAdvice = 1e15;

    /// <summary>Estimates past this are not told apart.</summary>
    internal const double Astronomical = 1e300;

    /// <summary>A job of unknown size is advised to try this many times what it has spent.</summary>
    private const int Headroom = 10;

    private readonly double? factor;
    private readonly Action? watcher;

    private Budget(double? factor, Action? watcher)
    {
        this.factor = factor;
        this.watcher = watcher;
    }

    /// <summary>The budget that sets no limit on a job.</summary>
    public static Budget Unlimited => new(double.PositiveInfinity, null);

    /// <summary>The multiple of the default limits that this budget allows.</summary>
    public double Factor => factor ?? 1;

    /// <summary><paramref name="factor"/> times the default limits.</summary>
    /// <exception cref="ViolationException">The factor is not above 0.</exception>
    public static Budget Times(double factor) => factor > 0
        ? new(factor == 1 ? null : factor, null)
        : throw new ViolationException(
            Violation.Of(Condition.InRange, "budget", $"the budget is {factor}; it must be above 0"));

    /// <summary>The same budget, with a call to make now and then. A caller cancels by throwing from it.</summary>
    internal Budget WatchedBy(Action poll) => new(factor, poll);

    internal void Poll() => watcher?.Invoke();

    internal bool Allows(double estimate, double limit) => estimate <= limit * Factor;

    /// <summary>Refuses a job whose estimate is over the limit.</summary>
    internal Violation? Check(string job, double estimate, double limit, string unit)
    {
        if (Allows(estimate, limit))
            return null;
        string size = estimate > Astronomical ? "more than 1e300" : $"about {Rough(estimate)}";
        double enough = Math.Ceiling(estimate / limit);
        return Refuse(job, size, limit, unit, enough > LargestAdvice ? null : enough);
    }

    /// <summary>Stops a job whose size is found only by doing it, once it has passed the limit.</summary>
    internal Violation? CheckSpent(string job, double spent, double limit, string unit)
    {
        if (Allows(spent, limit))
            return null;
        double enough = Math.Ceiling(Math.Min(Headroom * spent / limit, LargestAdvice));
        return Refuse(job, $"at least {Rough(spent)}", limit, unit, enough);
    }

    internal static string Rough(double amount) =>
        amount.ToString(amount < 1e6 ? "0" : "0.#e0", CultureInfo.InvariantCulture);

    private Violation Refuse(string job, string size, double limit, string unit, double? enough)
    {
        string allowed = Rough(limit * Factor);
        return Violation.Of(
            Condition.WithinBudget,
            job,
            $"{job} takes {size} {unit}, and the budget allows {allowed}; {Advice.RaiseTheBudget(enough)}");
    }
}
