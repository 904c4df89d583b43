using LanguageExt;
using Graph = Sandpile.Pure.LoopGraph<Sandpile.Pure.WideFloat>;
using Weights = Sandpile.Pure.Mixture<Sandpile.Pure.WideFloat>;

namespace Sandpile.Pure;

/// <summary>Follows every path in floating point, and bounds the error of what it finds.</summary>
/// <remarks>
/// A loop is solved as the exact interpreter solves it, or by a <see cref="Flow"/> where that is quicker. What a flow
/// cannot account for goes on through the program as one more outcome, <see cref="NoResult.Lost"/>. An outer loop or
/// a rare condition magnifies that just as it would the error, so its last weight bounds the error of the whole.
/// </remarks>
internal sealed class NumericInterpreter(SolverBudget limits, bool flowsFirst = true)
    : EveryPathInterpreter<WideFloat>(new RoundedArithmetic(), limits)
{
    /// <summary>A loop with no more transitions than this is always quick to take apart.</summary>
    private const int FewTransitions = 2000;

    /// <summary>A flow that needs more rounds than this is slow.</summary>
    private const int FewRounds = 1000;

    /// <summary>An error above this is worth a second solving, in which no flow stands in for an elimination.</summary>
    private const double GoodError = 1e-12;

    /// <summary>An error above this is refused.</summary>
    private const double WorstError = 1e-9;

    private bool tookShortcut;
    private double imbalance;

    public Either<Violation, NumericDistribution<A>> Solve<A>(Rand<A> program) =>
        Follow(program.Code).Bind(outcomes => Bounded(program, outcomes));

    /// <summary>The doubles of probabilities that this interpreter found, with any error besides rounding.</summary>
    public NumericDistribution<A> Rounded<A>((A Value, WideFloat Weight)[] outcomes, double error = 0) => new(
        outcomes.Select(outcome => (outcome.Value, outcome.Weight.ToDouble())),
        residual: error + imbalance + ((RoundedArithmetic)Arithmetic).Error);

    protected override Either<Violation, Weights> Absorption(Graph graph) =>
        Solve(graph, chain => chain.Absorption(), (flow, rounds) => flow.Absorption(rounds))
            .Map(solution => solution.Weights);

    protected override Either<Violation, Weights> Balance(Graph graph) =>
        Solve(graph, chain => chain.Stationary(), (flow, rounds) => flow.Stationary(rounds)).Map(solution =>
        {
            imbalance = solution.Residual;
            return solution.Weights;
        });

    // The results fall short by what was lost, and to scale them back to a sum of 1 moves them by as much again.
    private Either<Violation, NumericDistribution<A>> Bounded<A>(Rand<A> program, Weights outcomes)
    {
        var lost = outcomes.ToLookup(outcome => outcome.Value is NoResult.Lost);
        double error = 2 * lost[true].Sum(outcome => outcome.Weight.ToDouble());
        if (error > GoodError && tookShortcut)
            return new NumericInterpreter(SolverBudget.Afresh(), flowsFirst: false).Solve(program);
        if (error > WorstError)
            return TooRough(error);
        return Rounded(Arithmetic.Normalised(Typed<A>(lost[false])), error);
    }

    private Either<Violation, Flow.Solution> Solve(
        Graph graph,
        Func<StateGraph<WideFloat>, Either<Violation, Weights>> eliminate,
        Func<Flow, double, Either<Violation, Flow.Solution>> iterate)
    {
        SolverBudget asIfExact = SolverBudget.ForElimination();
        if (asIfExact.CheckTransitions(graph.Transitions) is null)
        {
            if (flowsFirst && graph.Transitions > FewTransitions
                && Iterate(FewRounds).TryGet(out Flow.Solution? quick, out _) && quick.Residual <= Flow.Tolerance)
            {
                tookShortcut = true;
                return quick;
            }
            if (eliminate(new(graph, Arithmetic, asIfExact)).TryGet(out Weights? weights, out _))
                return new Flow.Solution(weights, Residual: 0);
        }
        return Iterate(double.PositiveInfinity);

        Either<Violation, Flow.Solution> Iterate(double rounds) =>
            iterate(new Flow(graph, Arithmetic, SolverBudget), rounds);
    }

    private static Violation TooRough(double error)
    {
        const string Cause = "a rare condition or many repetitions magnify the error of a large loop";
        const string Instead = "raise the budget, which lets more loops be solved without iteration, or sample it";
        return Violation.Of(Condition.InRange, "loop", $"{Cause}, to as much as {error:0.#e0}; {Instead}");
    }
}
