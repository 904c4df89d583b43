using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A finite Markov chain, solved exactly by taking its states out one at a time.</summary>
/// <remarks>
/// Taking a state out sends whatever enters it straight on to where it would leave for, which keeps the
/// chain as seen on the other states. A state with no transitions is absorbing.
/// </remarks>
internal sealed class StateGraph
{
    /// <summary>About two minutes' work. How long the numbers grow is found only by doing it.</summary>
    private const double MostArithmetic = 3e10;
    private readonly OrderedDictionary<ContentKey<object?>, StateNode> nodes = [];
    private readonly StateNode entry = new(null);

    public StateGraph(object? start) => entry.SetSteps([(NodeOf(start), Fraction.One)]);

    public int Count => nodes.Count;

    public long Transitions { get; private set; }

    public object? this[int index] => nodes.GetAt(index).Value.State;

    public void SetTransitions(int index, Outcomes next)
    {
        Transitions += next.Count;
        nodes.GetAt(index).Value.SetSteps([.. next.All.Select(step => (NodeOf(step.Value), step.Probability))]);
    }

    /// <summary>Where the chain ends.</summary>
    public Either<Violation, Outcomes> Absorption(Budget budget) =>
        TakeOut(node => !node.IsAbsorbing, budget, _ => { })
            .OrElse(() => Outcomes.From(entry.Out.Select(end => (end.State, entry.ChanceOf(end)))));

    /// <summary>
    /// Weights in proportion to the stationary law. With only the start left, its weight is 1; each state
    /// that is put back gets what flows into it (Grassmann, Taksar and Heyman).
    /// </summary>
    public Either<Violation, Outcomes> Stationary(Budget budget)
    {
        StateNode start = nodes.GetAt(0).Value;
        Stack<(StateNode Node, Fraction Leaving, (StateNode From, Fraction Chance)[] Inflow)> removed = new();
        return TakeOut(node => node != start, budget, node => removed.Push((node, node.Leaving, [.. node.In.Select(from => (from, from.ChanceOf(node)))]))).OrElse(() =>
        {
            Dictionary<StateNode, Fraction> weight = new() { [start] = Fraction.One };
            foreach ((StateNode node, Fraction leaving, (StateNode From, Fraction Chance)[] inflow) in removed)
            {
                budget.Poll();
                weight[node] = inflow.Aggregate(Fraction.Zero, (sum, edge) => sum + (weight[edge.From] * edge.Chance)) / leaving;
            }
            return Outcomes.From(nodes.Values.Select(node => (node.State, weight[node])));
        });
    }

    private Violation? TakeOut(Func<StateNode, bool> doomed, Budget budget, Action<StateNode> leaving)
    {
        if (!EliminationOrder.Of([entry, .. nodes.Values], node => node != entry && doomed(node), budget).TryGet(out List<StateNode>? order, out Violation? tooLarge))
            return tooLarge;
        double arithmetic = 0;
        foreach (StateNode node in order)
        {
            if (node.Out.Count == 0)
                return Violation.Of(Condition.Terminates, "loop", $"the loop never ends once it reaches {ByContent.Print(node.State)}");
            leaving(node);
            foreach (StateNode from in node.In)
            {
                budget.Poll();
                double words = 10 + (from.Bypass(node) / 32.0);
                arithmetic += from.Out.Count * words * words;
            }
            if (budget.CheckSpent("this exact law", arithmetic, MostArithmetic, "operations on words") is { } refusal)
                return refusal;
            node.Detach();
        }
        return null;
    }

    private StateNode NodeOf(object? state) =>
        nodes.TryGetValue(new(state), out StateNode? known) ? known : nodes[new(state)] = new(state);
}
