using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A finite Markov chain, solved in floating point by letting probability flow along its steps.</summary>
/// <remarks>
/// In a round each state in turn sends on what it holds, as in the method of Gauss and Seidel. A step from a state
/// to itself only delays, and is left out; that is why a small p costs few more rounds than a large one.
/// </remarks>
internal sealed class Flow
{
    /// <summary>No result has a larger residual.</summary>
    private const double Tolerance = 1e-13;

    /// <summary>A residual that a double near 1 no longer shows.</summary>
    private const double Negligible = 1e-16;

    /// <summary>Below this, the chances of a state's rarer steps have lost their digits.</summary>
    private const double LeastChanceOfLeaving = 1e-290;

    /// <summary>A state that keeps a little back cannot be part of a cycle that swings for ever.</summary>
    private const double DampedShare = 0.9;

    private readonly LoopGraph<Real> graph;
    private readonly SolverBudget limits;
    private readonly int[] inner;
    private readonly double[] leaving;
    private readonly double[] sent;
    private readonly Real[] held;
    private double rounds;

    public Flow(LoopGraph<Real> graph, SolverBudget limits)
    {
        this.graph = graph;
        this.limits = limits;
        inner = [.. States.Where(state => !graph.IsEnd(state))];
        leaving = [.. States.Select(ChanceOfLeaving)];
        sent = new double[graph.Count];
        held = new Real[graph.Count];
        held[0] = 1;
    }

    private IEnumerable<int> States => Enumerable.Range(0, graph.Count);

    /// <summary>Where the chain ends. The residual is the probability that is under way, or was rounded off.</summary>
    public Either<Violation, Solution> Absorption()
    {
        if ((graph.CheckEnds() ?? CheckRange()) is { } unfit)
            return unfit;
        for (double underWay = UnderWay(); underWay > Negligible; underWay = UnderWay())
        {
            if (Round(share: 1, residual: underWay) is { } refusal)
                return refusal;
        }
        int[] ends = [.. States.Where(graph.IsEnd)];
        double residual = Math.Max(UnderWay(), Math.Abs(1 - Real.Sum(ends.Select(end => held[end].Value))));
        return residual <= Tolerance
            ? new Solution(Weights(ends, end => held[end].Value), residual)
            : OutOfRange($"rounding left it with a residual of {residual:0.#e0}");
    }

    /// <summary>
    /// Weights in proportion to the stationary law. The residual is what the states receive in a round less what they
    /// send, summed without signs, as a share of all that is sent. It goes on falling until rounding stops it.
    /// </summary>
    public Either<Violation, Solution> Stationary()
    {
        if (CheckRange() is { } unfit)
            return unfit;
        double residual = 1;
        double previous = 1;
        while (residual > Tolerance || (residual > Negligible && residual < previous))
        {
            double[] before = Array.ConvertAll(held, amount => amount.Value);
            if (Round(DampedShare, residual) is { } refusal)
                return refusal;
            previous = residual;
            residual = inner.Sum(state => Math.Abs(held[state].Value - before[state])) / sent.Sum();
        }
        return new Solution(Weights(inner, state => sent[state] / leaving[state]), residual);
    }

    private static Violation OutOfRange(FormattableString cause)
    {
        const string Instead = "solve it exactly instead";
        string why = FormattableString.Invariant(cause);
        return Violation.Of(Condition.InRange, "loop", $"floating point cannot find this law: {why}; {Instead}");
    }

    private Violation? Round(double share, double residual)
    {
        limits.Poll();
        foreach (int state in inner)
            Send(state, share);
        rounds++;
        return limits.CheckRounds(rounds, graph.Transitions, residual);
    }

    private void Send(int state, double share)
    {
        double amount = held[state].Value;
        sent[state] = share * amount;
        double scale = sent[state] / leaving[state];
        ReadOnlySpan<int> targets = graph.Targets(state);
        ReadOnlySpan<Real> chances = graph.Chances(state);
        for (int i = 0; i < targets.Length; i++)
            held[targets[i]] += scale * chances[i].Value;

        // This also undoes a step from the state to itself.
        held[state] = amount - sent[state];
    }

    private double ChanceOfLeaving(int state)
    {
        ReadOnlySpan<int> targets = graph.Targets(state);
        ReadOnlySpan<Real> chances = graph.Chances(state);
        Real total = 0;
        for (int i = 0; i < targets.Length; i++)
            total += targets[i] == state ? 0 : chances[i];
        return total.Value;
    }

    private Violation? CheckRange() => inner.All(state => leaving[state] >= LeastChanceOfLeaving)
        ? null
        : OutOfRange($"a state is left with a chance below {LeastChanceOfLeaving:0e0}");

    private double UnderWay() => inner.Sum(state => held[state].Value);

    private Mixture<Real> Weights(int[] states, Func<int, double> weight) =>
        Mixture<Real>.OfDistinct(states.Select(state => (graph[state], (Real)weight(state))));

    public sealed record Solution(Mixture<Real> Weights, double Residual);
}
