using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Refuses a stationary law that is out of reach, before any of it is found.</summary>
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
        StationaryDistribution law, Budget budget)
    {
        SolverBudget limits = SolverBudget.Exact(budget, NumericCall);
        Violation? refusal = Limits.CheckSize(law.M, law.N) ?? CheckExactStates() ?? CheckHeights(law, budget);
        return refusal.OrTry(() => law.Exactly(limits));

        Violation? CheckExactStates()
        {
            Violation? tooMany = CheckStates(law, MostExactStates, budget) is { } refused
                ? Violation.Of(refused.Condition, refused.Place, $"{refused.Message}, {FractionsGrow}")
                : null;
            return States(law) <= StatesInReach ? limits.OrNumerically(tooMany) : tooMany;
        }
    }

    public static Either<Violation, NumericDistribution<StableConfiguration>> SolveNumerically(
        StationaryDistribution law, Budget budget)
    {
        Violation? refusal =
            Limits.CheckSize(law.M, law.N) ?? CheckStates(law, MostNumericStates, budget) ?? CheckHeights(law, budget);
        return refusal.OrTry(() => law.Numerically(SolverBudget.Numeric(budget)));
    }

    private static Violation? CheckStates(StationaryDistribution law, double most, Budget budget) =>
        law.IsUniform ? null : budget.Check(Job(law), States(law), most, "states");

    private static Violation? CheckHeights(StationaryDistribution law, Budget budget)
    {
        double rows = law.IsUniform
            ? Totals.EstimateRecurrent<Abelian>(law.M, law.N, law.Sorted)
            : Totals.EstimateRecurrent<Stochastic>(law.M, law.N, law.Sorted);
        return budget.Check(Job(law), rows * (law.M + law.N), MostHeights, "heights");
    }

    // Fitted to the true numbers of unstable states, 879 at (3,3) and 26,452 at (4,4).
    private static double States(StationaryDistribution law) =>
        Math.Pow(10, Totals.LogStable(law.M, law.N, sorted: true)) * law.M * law.N / 2;

    private static string Job(StationaryDistribution law) => $"the stationary law at ({law.M},{law.N})";
}

public sealed partial class Abelian
{
    /// <summary>
    /// The stationary law of the chain, which is uniform on the recurrent configurations. If sorted, it is summed
    /// over each orbit.
    /// </summary>
    public static Either<Violation, Distribution<StableConfiguration>> Stationary(
        int m, int n, bool sorted = false, Budget budget = default) =>
        StationaryCost.SolveExactly(new(m, n, Probability.One, sorted), budget);
}

public sealed partial class Stochastic
{
    /// <summary>The exact stationary law of the chain. If sorted, it is summed over each orbit.</summary>
    public static Either<Violation, Distribution<StableConfiguration>> Stationary(
        int m, int n, Probability p, bool sorted = false, Budget budget = default) =>
        StationaryCost.SolveExactly(new(m, n, p, sorted), budget);

    /// <summary>The law of <see cref="Stationary"/> in floating point, which reaches larger sizes.</summary>
    public static Either<Violation, NumericDistribution<StableConfiguration>> StationaryNumerically(
        int m, int n, Probability p, bool sorted = false, Budget budget = default) =>
        StationaryCost.SolveNumerically(new(m, n, p, sorted), budget);
}
