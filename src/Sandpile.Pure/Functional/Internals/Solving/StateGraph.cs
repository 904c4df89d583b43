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
    /// <summary>What an operation on short numbers costs, as a length in words.</summary>
    private const double OverheadInWords = 10;
    private const double BitsInWord = 32;

    private readonly LoopGraph<Fraction> graph;
    private readonly SolverBudget limits;
    private readonly StateNode[] nodes;
    private readonly StateNode entry = new(null);

    public StateGraph(LoopGraph<Fraction> graph, SolverBudget limits)
    {
        this.graph = graph;
        this.limits = limits;
        nodes = [.. Enumerable.Range(0, graph.Count).Select(state => new StateNode(graph[state]))];
        entry.SetSteps([(nodes[0], Fraction.One)]);
        foreach (int state in Enumerable.Range(0, graph.Count).Where(state => !graph.IsEnd(state)))
            nodes[state].SetSteps(StepsFrom(state));
    }

    /// <summary>Where the chain ends.</summary>
    public Either<Violation, Mixture<Fraction>> Absorption()
    {
        Violation? refusal = graph.CheckEnds() ?? TakeOut(node => !node.IsAbsorbing, _ => { });
        return refusal.OrElse(() => Weights(entry.Out, entry.ChanceOf));
    }

    /// <summary>
    /// Weights in proportion to the stationary law. With only the start left, its weight is 1; each state
    /// that is put back gets what flows into it (Grassmann, Taksar and Heyman).
    /// </summary>
    public Either<Violation, Mixture<Fraction>> Stationary()
    {
        Stack<Removal> removed = new();
        if (TakeOut(node => node != nodes[0], node => removed.Push(Removal.Of(node))) is { } refusal)
            return refusal;
        Dictionary<StateNode, Fraction> weight = new() { [nodes[0]] = Fraction.One };
        foreach (Removal removal in removed)
        {
            limits.Poll();
            IEnumerable<Fraction> inflows = removal.Inflow.Select(edge => weight[edge.From] * edge.Chance);
            weight[removal.Node] = inflows.Aggregate(Fraction.Zero, (sum, more) => sum + more) / removal.Leaving;
        }
        return Weights(nodes, node => weight[node]);
    }

    private static Mixture<Fraction> Weights(IEnumerable<StateNode> states, Func<StateNode, Fraction> weight) =>
        Mixture<Fraction>.OfDistinct(states.Select(node => (node.State, weight(node))));

    private (StateNode To, Fraction Chance)[] StepsFrom(int state) =>
        [.. graph.Targets(state).ToArray().Zip(graph.Chances(state).ToArray(), (to, chance) => (nodes[to], chance))];

    private Violation? TakeOut(Func<StateNode, bool> doomed, Action<StateNode> leaving)
    {
        Either<Violation, List<StateNode>> plan =
            EliminationOrder.Of([entry, .. nodes], node => node != entry && doomed(node), limits);
        if (!plan.TryGet(out List<StateNode>? order, out Violation? tooLarge))
            return tooLarge;
        double operations = 0;
        foreach (StateNode node in order)
        {
            leaving(node);
            foreach (StateNode from in node.In)
            {
                limits.Poll();
                long bits = from.Bypass(node);
                double words = OverheadInWords + (bits / BitsInWord);
                operations += from.Out.Count * words * words;
            }
            if (limits.CheckWordOperations(operations) is { } refusal)
                return refusal;
            node.Detach();
        }
        return null;
    }

    /// <summary>A state as it was when it was taken out.</summary>
    private sealed record Removal(StateNode Node, Fraction Leaving, (StateNode From, Fraction Chance)[] Inflow)
    {
        public static Removal Of(StateNode node) =>
            new(node, node.Leaving, [.. node.In.Select(from => (from, from.ChanceOf(node)))]);
    }
}
