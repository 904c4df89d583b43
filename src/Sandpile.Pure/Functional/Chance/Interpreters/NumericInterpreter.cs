using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Follows every path in floating point, and solves a loop by letting probability flow round it.</summary>
internal sealed class NumericInterpreter(SolverBudget limits) : EveryPathInterpreter<Real>(Reals, limits)
{
    private static readonly Arithmetic<Real> Reals =
        new(p => Real.Nearest(p), (a, b) => a + b, (a, b) => a * b, (a, b) => a.Value / b.Value);

    /// <summary>The largest residual of any loop so far.</summary>
    public double Residual { get; private set; }

    protected override Either<Violation, Mixture<Real>> Absorption(LoopGraph<Real> graph) =>
        new Flow(graph, SolverBudget).Absorption().Map(Noted);

    protected override Either<Violation, Mixture<Real>> Balance(LoopGraph<Real> graph) =>
        new Flow(graph, SolverBudget).Stationary().Map(Noted);

    private Mixture<Real> Noted(Flow.Solution solution)
    {
        Residual = Math.Max(Residual, solution.Residual);
        return solution.Weights;
    }
}
