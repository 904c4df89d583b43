using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Refuses a stationary distribution that is out of reach, before any of it is found.</summary>
internal static class StationaryCost
{
    private const double MostExactStates = 3000;
    private const double MostNumericStates = 5e4;
    private const double MostHeights = 1e7;

    /// <summary>Beyond this, floating point is no way out either: the steps alone would fill a large machine.</summary>
    private const double StatesInReach = 2e7;

    private const string FractionsGrow = "and far more if the fractions grow long";
    private const string NumericCall = "StationaryNumerically, or --numeric in the tool";

    public static Either<Violation, Distribution<StableConfiguration>> SolveExactly(
        StationaryDistribution chain, Budget budget)
    {
        SolverBudget limits = SolverBudget.Exact(budget, NumericCall);
        Violation? refusal = Limits.CheckSize(chain.M, chain.N) ?? CheckExactStates() ?? CheckHeights(chain, budget);
        return refusal.OrTry(() => chain.Exactly(limits));

        Violation? CheckExactStates()
        {
            Violation? tooMany = CheckStates(chain, MostExactStates, budget) is { } refused
                ? Violation.Of(refused.Condition, refused.Place, $"{refused.Message}, {FractionsGrow}")
                : null;
            return States(chain) <= StatesInReach ? limits.OrNumerically(tooMany) : tooMany;
        }
    }

    public static Either<Violation, NumericDistribution<StableConfiguration>> SolveNumerically(
        StationaryDistribution chain, Budget budget)
    {
        Violation? refusal = Limits.CheckSize(chain.M, chain.N)
            ?? CheckStates(chain, MostNumericStates, budget)
            ?? CheckHeights(chain, budget);
        return refusal.OrTry(() => chain.Numerically(SolverBudget.Numeric(budget)));
    }

    private static Violation? CheckStates(StationaryDistribution chain, double most, Budget budget) =>
        chain.IsUniform ? null : budget.Check(Job(chain), States(chain), most, "states");

    private static Violation? CheckHeights(StationaryDistribution chain, Budget budget)
    {
        double rows = chain.IsUniform
            ? Totals.EstimateRecurrent<Abelian>(chain.M, chain.N, chain.Sorted)
            : Totals.EstimateRecurrent<Stochastic>(chain.M, chain.N, chain.Sorted);
        return budget.Check(Job(chain), rows * (chain.M + chain.N), MostHeights, "heights");
    }

    // Fitted to the true numbers of unstable states, 879 at (3,3) and 26,452 at (4,4).
    private static double States(StationaryDistribution chain) =>
        Math.Pow(10, Totals.LogStable(chain.M, chain.N, sorted: true)) * chain.M * chain.N / 2;

    private static string Job(StationaryDistribution chain) => $"the stationary distribution at ({chain.M},{chain.N})";
}

public sealed partial class Abelian
{
    /// <summary>
    /// The stationary distribution of the chain, which is uniform on the recurrent configurations. If sorted, it is
    /// summed over each orbit.
    /// </summary>
    public static Either<Violation, Distribution<StableConfiguration>> Stationary(
        int m, int n, bool sorted = false, Budget budget = default) =>
        StationaryCost.SolveExactly(new(m, n, Probability.One, sorted), budget);
}

public sealed partial class Stochastic
{
    /// <summary>The exact stationary distribution of the chain. If sorted, it is summed over each orbit.</summary>
    public static Either<Violation, Distribution<StableConfiguration>> Stationary(
        int m, int n, Probability p, bool sorted = false, Budget budget = default) =>
        StationaryCost.SolveExactly(new(m, n, p, sorted), budget);

    /// <summary>
    /// The stationary distribution of the chain in floating point, which reaches larger sizes than
    /// <see cref="Stationary"/>. If sorted, it is summed over each orbit.
    /// </summary>
    public static Either<Violation, NumericDistribution<StableConfiguration>> StationaryNumerically(
        int m, int n, Probability p, bool sorted = false, Budget budget = default) =>
        StationaryCost.SolveNumerically(new(m, n, p, sorted), budget);
}
