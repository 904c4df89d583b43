using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A large Markov chain, solved in doubles by letting probability flow along its steps.</summary>
/// <remarks>
/// In a round each state in turn sends on what it holds, as in the method of Gauss and Seidel. A step from a state
/// to itself only delays, and is left out; that is why a small p costs few more rounds than a large one.
/// </remarks>
internal sealed class Flow
{
    /// <summary>A residual that is small enough.</summary>
    public const double Tolerance = 1e-13;

    /// <summary>A residual that a double near 1 no longer shows.</summary>
    private const double Negligible = 1e-16;

    /// <summary>A state that keeps a little back cannot be part of a cycle that swings for ever.</summary>
    private const double DampedShare = 0.9;

    /// <summary>1 − 5·2^-53. It outweighs the four roundings of a step, so no state gets more than is due.</summary>
    private const double JustBelowOne = 1 - (5.0 / (1L << 53));

    private readonly LoopGraph<WideFloat> graph;
    private readonly Arithmetic<WideFloat> arithmetic;
    private readonly SolverBudget limits;
    private readonly int[] inner;
    private readonly WideFloat[] leaving;
    private readonly double[][] shares;
    private readonly CompensatedSum[] held;
    private double rounds;

    public Flow(LoopGraph<WideFloat> graph, Arithmetic<WideFloat> arithmetic, SolverBudget limits)
    {
        this.graph = graph;
        this.arithmetic = arithmetic;
        this.limits = limits;
        inner = [.. graph.States.Where(state => !graph.IsEnd(state))];
        leaving = [.. graph.States.Select(ChanceOfLeaving)];
        shares = [.. graph.States.Select(SharesOfSteps)];
        held = new CompensatedSum[graph.Count];
        held[0] = new(1);
    }

    /// <summary>
    /// Where the chain ends. No weight is too large, so their errors add up to just what is missing from 1, whether
    /// it is still under way or was rounded off. That is the weight of <see cref="NoResult.Lost"/>.
    /// </summary>
    public Either<Violation, Solution> Absorption(double mostRounds)
    {
        for (double underWay = UnderWay(); underWay > Negligible && rounds < mostRounds; underWay = UnderWay())
        {
            foreach (int state in inner)
                Send(state, Arrived(state), kept: 0);
            if (CountRound(underWay) is { } refusal)
                return refusal;
        }
        int[] results = [.. graph.States.Where(graph.IsResult)];
        double lost = CompensatedSum.Of(results.Select(end => -Arrived(end)).Prepend(1));
        Mixture<WideFloat> found = graph.Weigh(results, end => WideFloat.Of(Arrived(end)));
        return new Solution(Mixture<WideFloat>.OfDistinct([.. found, (NoResult.Lost, WideFloat.Of(lost))]), 2 * lost);
    }

    /// <summary>
    /// Weights in proportion to the stationary distribution. The residual is what the states receive in a round less
    /// what they send, summed without signs, as a share of all that is sent. It falls until rounding stops it.
    /// </summary>
    public Either<Violation, Solution> Stationary(double mostRounds)
    {
        double[] sent = new double[graph.Count];
        double residual = 1;
        double previous = 1;
        while (rounds < mostRounds && (residual > Tolerance || (residual > Negligible && residual < previous)))
        {
            double[] before = Array.ConvertAll(held, amount => amount.Value);
            foreach (int state in inner)
            {
                sent[state] = DampedShare * held[state].Value;
                Send(state, sent[state], kept: held[state].Value - sent[state]);
            }
            if (CountRound(residual) is { } refusal)
                return refusal;
            previous = residual;
            residual = inner.Sum(state => Math.Abs(held[state].Value - before[state])) / sent.Sum();
        }
        return new Solution(graph.Weigh(inner, state => WideFloat.Of(sent[state]) / leaving[state]), residual);
    }

    private Violation? CountRound(double residual)
    {
        limits.Poll();
        rounds++;
        return limits.CheckRounds(rounds, graph.Transitions, residual);
    }

    private void Send(int state, double amount, double kept)
    {
        held[state] = new(kept);
        ReadOnlySpan<int> targets = graph.Targets(state);
        double[] share = shares[state];
        for (int i = 0; i < targets.Length; i++)
            held[targets[i]] += amount * share[i];
    }

    private WideFloat ChanceOfLeaving(int state) => graph.Steps(state)
        .Where(step => step.To != state)
        .Aggregate(default(WideFloat), (total, step) => arithmetic.Add(total, step.Chance));

    private double[] SharesOfSteps(int state) => Array.ConvertAll(
        graph.Steps(state),
        step => step.To == state ? 0 : arithmetic.Divide(step.Chance, leaving[state]).ToDouble());

    private double Arrived(int state) => held[state].Value * JustBelowOne;

    private double UnderWay() => inner.Sum(state => held[state].Value);

    public sealed record Solution(Mixture<WideFloat> Weights, double Residual);
}
