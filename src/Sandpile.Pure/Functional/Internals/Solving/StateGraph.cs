using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A finite Markov chain, solved in any arithmetic by taking its states out one at a time.</summary>
/// <remarks>
/// Taking a state out sends whatever enters it straight on to where it would leave for, which keeps the
/// chain as seen on the other states. That needs no subtraction, so floating point loses no digits by it.
/// </remarks>
internal sealed class StateGraph<W>(LoopGraph<W> graph, Arithmetic<W> arithmetic, SolverBudget limits)
{
    /// <summary>A row for each state, and last for the entry, whose one step is to the start.</summary>
    private readonly IRow<W>[] rows =
    [
        .. graph.States.Select(state => arithmetic.RowOf(state, graph.Steps(state))),
        arithmetic.RowOf(graph.Count, [(0, arithmetic.One)]),
    ];

    /// <summary>Where the chain ends, given that it does.</summary>
    public Either<Violation, Mixture<W>> Absorption() =>
        TakeOut(graph.States.Where(state => !graph.IsEnd(state)), (_, _) => { })
            .OrElse(() => graph.Weigh(rows[^1].Targets, rows[^1].ChanceOf));

    /// <summary>
    /// Weights in proportion to the stationary distribution. With only the start left, its weight is 1; each state
    /// that is put back gets what flows into it (Grassmann, Taksar and Heyman).
    /// </summary>
    public Either<Violation, Mixture<W>> Stationary()
    {
        Stack<(int State, W Leaving, (int From, W Chance)[] Inflow)> removed = new();
        if (TakeOut(graph.States.Skip(1), Remember) is { } refusal)
            return refusal;
        W[] weights = new W[graph.Count];
        weights[0] = arithmetic.One;
        foreach ((int state, W leaving, (int From, W Chance)[] inflow) in removed)
        {
            limits.Poll();
            IEnumerable<W> received = inflow.Select(step => arithmetic.Multiply(weights[step.From], step.Chance));
            weights[state] = arithmetic.Divide(received.Aggregate(arithmetic.Add), leaving);
        }
        return graph.Weigh(graph.States, state => weights[state]);

        void Remember(int state, int[] sources) =>
            removed.Push((state, rows[state].Leaving, [.. sources.Select(from => (from, rows[from].ChanceOf(state)))]));
    }

    private Violation? TakeOut(IEnumerable<int> states, Action<int, int[]> beforeEach)
    {
        var plan = EliminationOrder.Of([.. rows.Select(row => row.Targets)], states, limits);
        if (!plan.TryGet(out List<(int State, int[] Sources)>? order, out Violation? tooLarge))
            return tooLarge;
        double operations = 0;
        foreach ((int via, int[] sources) in order)
        {
            beforeEach(via, sources);
            foreach (int from in sources)
            {
                limits.Poll();
                operations += rows[from].Bypass(via, rows[via]);
            }
            if (limits.CheckWordOperations(operations) is { } refusal)
                return refusal;
            rows[via] = arithmetic.RowOf(via, []);
        }
        return null;
    }
}
