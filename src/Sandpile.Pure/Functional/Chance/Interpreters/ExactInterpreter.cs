using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Follows every path in exact rationals, and solves a loop by taking its states out.</summary>
internal sealed class ExactInterpreter(SolverBudget limits)
    : EveryPathInterpreter<Fraction>(new ExactArithmetic(), limits)
{
    public Either<Violation, Distribution<A>> Solve<A>(Rand<A> program) =>
        Follow(program.Code).Map(outcomes => Distribution<A>.Of(Typed<A>(outcomes)));

    protected override Either<Violation, Mixture<Fraction>> Absorption(LoopGraph<Fraction> graph) =>
        new StateGraph<Fraction>(graph, Arithmetic, SolverBudget).Absorption();

    protected override Either<Violation, Mixture<Fraction>> Balance(LoopGraph<Fraction> graph) =>
        new StateGraph<Fraction>(graph, Arithmetic, SolverBudget).Stationary();
}
