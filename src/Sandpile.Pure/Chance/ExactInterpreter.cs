using System.Numerics;
using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Follows every path through a program, in exact rationals.</summary>
/// <remarks>
/// Each method below reads as a recursive one: <c>yield return part</c> stands for the call, and leaves the
/// part's distribution in <see cref="last"/>. <see cref="Drive"/> keeps those calls on a heap stack.
/// </remarks>
internal sealed class ExactInterpreter(Budget budget)
{
    private const string Job = "this exact law";
    private const double MostOutcomes = 2e7;
    private const double MostTransitions = 1e5;
    private Outcomes last = new();
    private Violation? refusal;
    private double outcomesSeen;

    public Either<Violation, Outcomes> Solve(Instruction program) => Drive(Evaluate(program));

    /// <summary>The stationary law of a chain in which every state leads back to the start.</summary>
    public Either<Violation, Outcomes> Stationary(object start, Func<object?, Instruction> step) =>
        Drive(Explore(new(start, _ => false, step), graph => graph.Stationary(budget)));

    private Either<Violation, Outcomes> Drive(IEnumerable<Instruction> root)
    {
        Stack<IEnumerator<Instruction>> calls = new([root.GetEnumerator()]);
        while (refusal is null && calls.TryPeek(out IEnumerator<Instruction>? call))
        {
            budget.Poll();
            if (call.MoveNext())
                calls.Push(Evaluate(Reduced(call.Current)).GetEnumerator());
            else
                calls.Pop();
        }
        return refusal.OrElse(() => last);
    }

    // The left identity law, which saves a frame.
    private Instruction Reduced(Instruction code)
    {
        for (; code is Instruction.Bind { First: Instruction.Return first } bind; code = bind.Next(first.Value))
            budget.Poll();
        return code;
    }

    private IEnumerable<Instruction> Evaluate(Instruction code) => code switch
    {
        Instruction.Bind bind => Bind(bind),
        Instruction.Loop loop => Explore(loop, graph => graph.Absorption(budget)),
        Instruction.Tuned tuned => [tuned.Program],
        Instruction.Return done => Leaf(1, [(done.Value, Fraction.One)]),
        Instruction.Toss toss => Leaf(toss.P == Probability.One ? 1 : Math.Pow(2, toss.Count), Tosses(toss)),
        Instruction.Draw draw => Leaf(Enumerable.Range(0, draw.Count).Aggregate(1.0, (ways, i) => ways * (draw.Bound - (i * draw.Shrink))), Draws(draw)),
        Instruction.Refuse refuse => Finish(refuse.Violation),
        _ => Leaf(1, [(null, Fraction.One)]),
    };

    private Instruction[] Leaf(double count, IEnumerable<(object?, Fraction)> weighted) => Finish(
        (budget.Check(Job, count, MostTransitions, "outcomes of one draw") ?? budget.CheckSpent(Job, outcomesSeen += count, MostOutcomes, "outcomes"))
            .OrElse(() => Outcomes.From(weighted)));

    private Instruction[] Finish(Either<Violation, Outcomes> result)
    {
        if (result.TryGet(out Outcomes? outcomes, out refusal))
            last = outcomes;
        return [];
    }

    private IEnumerable<Instruction> Bind(Instruction.Bind bind)
    {
        yield return bind.First;
        Outcomes mixture = new();
        foreach ((object? value, Fraction weight) in last.All)
        {
            yield return bind.Next(value);
            foreach ((object? result, Fraction probability) in last.All)
                mixture.Add(result, weight * probability);
        }
        last = mixture;
    }

    private IEnumerable<Instruction> Explore(Instruction.Loop loop, Func<StateGraph, Either<Violation, Outcomes>> solve)
    {
        StateGraph graph = new(loop.State);
        for (int state = 0; state < graph.Count; state++)
        {
            if (loop.Done(graph[state]))
                continue;
            yield return loop.Step(graph[state]);
            graph.SetTransitions(state, last);
            if ((refusal = budget.CheckSpent(Job, graph.Transitions, MostTransitions, "transitions between loop states")) is not null)
                yield break;
        }
        Finish(solve(graph));
    }

    private static IEnumerable<(object?, Fraction)> Tosses(Instruction.Toss toss)
    {
        Fraction p = toss.P.Value;
        RowSet faces = new(toss.Count, 1, Sorted: false) { MinSum = p == Fraction.One ? toss.Count : 0 };
        return faces.Select<(object?, Fraction)>(row => (
            ImmutableArray.CreateRange(row, face => face == 1),
            row.Aggregate(Fraction.One, (chance, face) => chance * (face == 1 ? p : Fraction.One - p))));
    }

    private static IEnumerable<(object?, Fraction)> Draws(Instruction.Draw draw)
    {
        Fraction each = new(1, Enumerable.Range(0, draw.Count).Aggregate(BigInteger.One, (ways, i) => ways * (draw.Bound - (i * draw.Shrink))));
        return Words
            .All(draw.Count, draw.Bound, (bound, _, atLeast) => atLeast < bound ? atLeast : Words.None, (bound, _) => bound - draw.Shrink)
            .Select(word => ((object?)ImmutableArray.Create(word), each));
    }
}
