using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Follows every path through a program, with weights of a type that a subclass chooses.</summary>
/// <remarks>
/// Each method below reads as a recursive one: <c>yield return call</c> stands for the call, and leaves the
/// called program's outcomes in <see cref="last"/>. <see cref="Follow"/> keeps those calls on a heap stack.
/// A result that a caller's function will see is pooled only with those that are <see cref="Interchangeable"/>.
/// Final results and a loop's states are pooled by equality.
/// </remarks>
internal abstract class EveryPathInterpreter<W>(Arithmetic<W> arithmetic, SolverBudget limits)
{
    private static readonly Pooling ByEquality = value => new ContentKey<object?>(value);
    private readonly Pooling strictly = new Interchangeable().KeyOf;
    private Mixture<W> last = Mixture<W>.OfDistinct([]);
    private Violation? refusal;

    public Arithmetic<W> Arithmetic => arithmetic;

    protected SolverBudget SolverBudget => limits;

    /// <summary>The stationary distribution of a chain that returns to its start, on the states seen.</summary>
    public Either<Violation, (S State, W Weight)[]> Stationary<S>(
        S start, Func<S, IEnumerable<(S To, W Chance)>> stepsFrom, Func<S, bool> isSeen)
    {
        LoopGraph<W> graph = new(start);
        for (int state = 0; state < graph.Count; state++)
        {
            limits.Poll();
            graph.AddRow(stepsFrom((S)graph[state]!).Select(step => ((object?)step.To, step.Chance)));
            if (limits.CheckTransitions(graph.Transitions) is { } tooMany)
                return tooMany;
        }
        return Balance(graph).Map(all => arithmetic.Normalised(Typed<S>(all).Where(entry => isSeen(entry.Value))));
    }

    /// <summary>Where a loop ends.</summary>
    protected abstract Either<Violation, Mixture<W>> Absorption(LoopGraph<W> graph);

    /// <summary>Weights on the states that one more step leaves as they are.</summary>
    protected abstract Either<Violation, Mixture<W>> Balance(LoopGraph<W> graph);

    protected static IEnumerable<(A Value, W Weight)> Typed<A>(IEnumerable<(object? Value, W Weight)> outcomes) =>
        outcomes.Select(outcome => ((A)outcome.Value!, outcome.Weight));

    protected Either<Violation, Mixture<W>> Follow(Instruction program)
    {
        Stack<IEnumerator<Call>> calls = new([Evaluate(new(program, ByEquality)).GetEnumerator()]);
        while (refusal is null && calls.TryPeek(out IEnumerator<Call>? running))
        {
            limits.Poll();
            if (running.MoveNext())
                calls.Push(Evaluate(running.Current).GetEnumerator());
            else
                calls.Pop();
        }
        return refusal.OrElse(() => last);
    }

    private IEnumerable<Call> Evaluate(Call call) => Reduced(call.Program) switch
    {
        Instruction.Return done => Certainly(done.Value),
        Instruction.Bind bind => Bind(bind, call.Pooling),
        Instruction.Where where => Where(where, call.Pooling),
        Instruction.Loop loop => Explore(loop),
        Instruction.Toss toss => Leaf(DrawOutcomes.Count(toss), DrawOutcomes.Of(toss, arithmetic)),
        Instruction.Draw draw => Leaf(DrawOutcomes.Count(draw), DrawOutcomes.Of(draw, arithmetic)),
        Instruction.Refuse refuse => Finish(refuse.Violation),
        Instruction.Endless endless => Finish(endless.Advice),
        Instruction.Hinted hinted => [call with { Program = hinted.Program }],
        _ => Certainly(null),
    };

    // The left identity law, which saves a frame. A value that can change needs the frame, to be watched.
    private Instruction Reduced(Instruction code)
    {
        while (code is Instruction.Bind { First: Instruction.Return first } bind
            && !Branching.CanChange(first.Value))
        {
            limits.Poll();
            code = bind.Next(first.Value);
        }
        return code;
    }

    private IEnumerable<Call> Bind(Instruction.Bind bind, Pooling pooling)
    {
        Pooling ofFirst = bind.Use switch
        {
            Use.Keeps => pooling,
            Use.Content => ByEquality,
            _ => strictly,
        };
        yield return new(bind.First, ofFirst);
        Mixture<W> mixture = new(pooling, arithmetic.Add);
        Branching? made = null;
        (object? Value, W Weight, Branching? Watch)[] paths = Waiting(last);
        Repetition<W>? first = paths is [{ Watch: null }, _, ..] && limits.CanRepeat ? new(paths[0].Value) : null;
        foreach ((object? value, W weight, Branching? waiting) in paths)
        {
            refusal = waiting?.Refusal;
            if (refusal is not null)
                yield break;
            Instruction next = After(bind, value);
            if (next is Instruction.Return certain)
            {
                // Most binds are a Select, and need no call.
                limits.Poll();
                made = Branching.Watch(certain.Value, made);
                first?.Note([(certain.Value, arithmetic.One)]);
                mixture.Add(certain.Value, weight);
                refusal = limits.SpendOutcomes(1);
            }
            else
            {
                Branching? given = Branching.Watch(value);
                yield return new(next, pooling);
                refusal = given?.Refusal;
                first?.Note(last);
                foreach ((object? result, W chance) in last)
                    mixture.Add(result, arithmetic.Multiply(weight, chance));
            }
            if (refusal is not null)
                yield break;
        }
        refusal = made?.Refusal;
        if (refusal is null && first is not null && limits.CanRepeat)
        {
            yield return new(After(bind, first.Input), pooling);
            refusal = first.Compare(last);
        }
        last = mixture;
    }

    private static Instruction After(Instruction.Bind bind, object? value) =>
        value is NoResult.Lost ? new Instruction.Return(value) : bind.Next(value);

    // Each value is watched until its turn, in case the turn of another changes it.
    private static (object? Value, W Weight, Branching? Watch)[] Waiting(Mixture<W> values) =>
        [.. values.Select(outcome => (outcome.Value, outcome.Weight, Branching.Watch(outcome.Value)))];

    // To run a program until a condition holds is to drop the other results, and divide by the chance that is left.
    private IEnumerable<Call> Where(Instruction.Where where, Pooling pooling)
    {
        yield return new(new Instruction.Bind(where.Program, Judge), pooling);
        (object? Value, W Weight)[] kept = [.. last.Where(outcome => outcome.Value is not NoResult.Rejected)];
        bool isPossible = kept.Any(outcome => outcome.Value is not NoResult.Lost);
        Finish(isPossible ? Mixture<W>.OfDistinct(arithmetic.Normalised(kept)) : UnmetCondition.Impossible);

        Instruction Judge(object? value) => new Instruction.Return(where.Holds(value) ? value : NoResult.Rejected);
    }

    private IEnumerable<Call> Explore(Instruction.Loop loop)
    {
        LoopGraph<W> graph = new(loop.State);
        for (int state = 0; state < graph.Count; state++)
        {
            Branching? given = Branching.Watch(graph[state]);
            bool isDone = graph[state] is NoResult.Lost || loop.Done(graph[state]);
            if (!isDone)
                yield return new(loop.Step(graph[state]), ByEquality);
            graph.AddRow(isDone ? [] : last);
            refusal = given?.Refusal ?? limits.CheckTransitions(graph.Transitions);
            if (refusal is not null)
                yield break;
        }
        Finish(graph.CheckEnds().OrTry(() => Absorption(graph)));
    }

    private Call[] Certainly(object? value) => Leaf(1, [(value, arithmetic.One)]);

    private Call[] Leaf(double count, IEnumerable<(object?, W)> outcomes)
    {
        refusal = limits.SpendOutcomes(count);
        if (refusal is null)
            last = Mixture<W>.OfDistinct(outcomes);
        return [];
    }

    private Call[] Finish(Either<Violation, Mixture<W>> result)
    {
        if (result.TryGet(out Mixture<W>? outcomes, out refusal))
            last = outcomes;
        return [];
    }

    /// <summary>A program to evaluate, and which of its results may count as one.</summary>
    private readonly record struct Call(Instruction Program, Pooling Pooling);
}
