using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Follows every path in exact rationals, and solves a loop by taking its states out.</summary>
internal sealed class ExactInterpreter(SolverBudget limits) : EveryPathInterpreter<Fraction>(Rationals, limits)
{
    private static readonly Arithmetic<Fraction> Rationals =
        new(chance => chance, (a, b) => a + b, (a, b) => a * b, (a, b) => a / b);

    protected override Either<Violation, Mixture<Fraction>> Absorption(LoopGraph<Fraction> graph) =>
        new StateGraph(graph, SolverBudget).Absorption();

    protected override Either<Violation, Mixture<Fraction>> Balance(LoopGraph<Fraction> graph) =>
        new StateGraph(graph, SolverBudget).Stationary();
}
