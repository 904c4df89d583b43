using System.Globalization;

namespace Sandpile.Pure;

/// <summary>What one solving of a program may spend, and what it advises when that runs out.</summary>
internal sealed class SolverBudget
{
    private const double MostOutcomesOfOneDraw = 1e5;
    private const double MostOutcomes = 2e7;
    private const double MostRepeatedOutcomes = MostOutcomes / 1000;
    private const double MostExactTransitions = 1e5;
    private const double MostNumericTransitions = 5e6;
    private const double MostFractionUpdates = 4e7;
    private const double MostNumericUpdates = 4e9;
    private const double MostEliminationFactor = 10;

    /// <summary>About two minutes' work. How long the numbers grow is found only by doing it.</summary>
    private const double MostWordOperations = 3e10;

    /// <summary>What a round costs besides its transitions, in updates.</summary>
    private const double RoundOverhead = 100;

    private const string EndlessStates =
        "the loop's states may be endless, and then no budget is enough: keep counters out of them";

    private const string UnpooledOutcomes =
        "Rand.Until pools equal states, and solves a repetition without bound, where binds do neither";

    private readonly Budget budget;
    private readonly string? numericCall;
    private readonly bool mayBeEndless;
    private double outcomesSeen;

    private SolverBudget(Budget budget, string? numericCall, bool mayBeEndless)
    {
        this.budget = budget;
        this.numericCall = numericCall;
        this.mayBeEndless = mayBeEndless;
    }

    /// <summary>Whether so little of a caller's program has been followed that a step can be run twice.</summary>
    public bool CanRepeat =>
        mayBeEndless && outcomesSeen < MostRepeatedOutcomes && budget.Allows(outcomesSeen, MostRepeatedOutcomes);

    private bool IsExact => numericCall is not null;

    private string Job => IsExact ? "this exact distribution" : "this numeric distribution";

    /// <summary>For rationals. <paramref name="numericCall"/> says how to ask for the same in floating point.</summary>
    public static SolverBudget Exact(Budget budget, string numericCall, bool mayBeEndless = false) =>
        new(budget, numericCall, mayBeEndless);

    public static SolverBudget Numeric(Budget budget, bool mayBeEndless = false) => new(budget, null, mayBeEndless);

    /// <summary>The same limits, with nothing spent.</summary>
    public SolverBudget Afresh() => new(budget, numericCall, mayBeEndless);

    /// <summary>
    /// What floating point may spend on taking the states out of a loop: what rationals may, within reason. Past that
    /// it iterates, so an unlimited budget does not mean an endless elimination.
    /// </summary>
    public SolverBudget ForElimination() =>
        Exact(Budget.Times(Math.Min(budget.Factor, MostEliminationFactor)).WatchedBy(Poll), numericCall: "");

    public void Poll() => budget.Poll();

    /// <summary>Counts the outcomes of a draw that is about to be listed.</summary>
    public Violation? SpendOutcomes(double count)
    {
        outcomesSeen += count;
        return CheckOneDraw(count)
            ?? AboutOwnProgram(budget.CheckSpent(Job, outcomesSeen, MostOutcomes, "outcomes"), UnpooledOutcomes);
    }

    public Violation? CheckTransitions(double transitions)
    {
        double most = IsExact ? MostExactTransitions : MostNumericTransitions;
        Violation? refusal = budget.CheckSpent(Job, transitions, most, "transitions between loop states");
        return AboutOwnProgram(OrNumerically(refusal), EndlessStates);
    }

    public Violation? CheckFractionUpdates(double updates) =>
        OrNumerically(budget.CheckSpent(Job, updates, MostFractionUpdates, "updates of fractions"));

    public Violation? CheckWordOperations(double operations) =>
        OrNumerically(budget.CheckSpent(Job, operations, MostWordOperations, "operations on words"));

    public Violation? CheckRounds(double rounds, double transitions, double residual)
    {
        double updates = rounds * (transitions + RoundOverhead);
        if (budget.CheckSpent(Job, updates, MostNumericUpdates, "updates") is not { } refusal)
            return null;
        string reached = residual.ToString("0.#e0", CultureInfo.InvariantCulture);
        return Adding(refusal, $"it did not converge, and its residual is still {reached}");
    }

    /// <summary>Points the refusal of an exact job to floating point.</summary>
    public Violation? OrNumerically(Violation? refusal) => refusal is not null && IsExact
        ? Adding(refusal, $"or solve it in floating point with {numericCall}")
        : refusal;

    private static Violation Adding(Violation refusal, string advice) =>
        Violation.Of(refusal.Condition, refusal.Place, $"{refusal.Message}; {advice}");

    private Violation? AboutOwnProgram(Violation? refusal, string advice) =>
        refusal is not null && mayBeEndless ? Adding(refusal, advice) : refusal;

    private Violation? CheckOneDraw(double count)
    {
        if (count <= Array.MaxLength)
            return budget.Check(Job, count, MostOutcomesOfOneDraw, "outcomes of one draw");
        string amount = count > 1e300 ? "more than 1e300" : FormattableString.Invariant($"about {count:0.#e0}");
        const string Instead = "which no budget can hold; sample it instead";
        return Violation.Of(Condition.WithinBudget, Job, $"{Job} takes {amount} outcomes of one draw, {Instead}");
    }
}
