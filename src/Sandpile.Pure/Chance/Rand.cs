using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A description of a random program. Building one draws nothing; an interpreter runs it, from a seed,
/// from a script of coins, or exactly. A program may also refuse, as when a job is over its budget.
/// </summary>
public sealed class Rand<A>
{
    internal Rand(Instruction code) => Code = code;

    internal Instruction Code { get; }

    /// <summary>This program, then the one that its result chooses.</summary>
    public Rand<B> Bind<B>(Func<A, Rand<B>> next) => new(new Instruction.Bind(Code, value => next((A)value!).Code));

    /// <summary>The same program with a function applied to its result.</summary>
    public Rand<B> Select<B>(Func<A, B> map) => Bind(value => Rand.Return(map(value)));

    /// <summary>What <c>from … from … select</c> calls.</summary>
    public Rand<C> SelectMany<B, C>(Func<A, Rand<B>> next, Func<A, B, C> combine) =>
        Bind(first => next(first).Select(second => combine(first, second)));

    /// <summary>Runs the program from a seed. One seed gives one result, on every machine and in every release.</summary>
    public Either<Violation, A> Sample(long seed) => Sample(seed, default);

    /// <summary>Runs the program from a source, and gives the source to go on with.</summary>
    public Either<Violation, (A Value, RandomSource Next)> Run(RandomSource source) => Run(source, default);

    /// <summary>Runs the program on a script, which must hold exactly the coins that it tosses.</summary>
    public Either<Violation, A> Replay(CoinScript script) => new ScriptInterpreter(script).Replay(this);

    /// <summary>The probability of every result. A loop must have finitely many states.</summary>
    public Either<Violation, Distribution<A>> Exactly(Budget budget = default) =>
        new ExactInterpreter(budget).Solve(Code).Map(outcomes => new Distribution<A>(outcomes));

    internal Either<Violation, (A Value, RandomSource Next)> Run(RandomSource source, Budget watched)
    {
        SeededInterpreter interpreter = new(source, watched);
        return interpreter.Run(this).Map(result => (result.Item1, interpreter.Source));
    }

    internal Either<Violation, A> Sample(long seed, Budget watched) => Run(RandomSource.FromSeed(seed), watched).Bind(run => Rand.NotNull(run.Value));
}

/// <summary>The random programs that all others are built from.</summary>
public static class Rand
{
    /// <summary>The program that draws nothing and gives a value.</summary>
    public static Rand<A> Return<A>(A value) => new(new Instruction.Return(value));

    /// <summary>The program that gives the value or refuses with the violation, so that a query can narrow a value.</summary>
    public static Rand<A> From<A>(Either<Violation, A> result) =>
        result.TryGet(out A? value, out Violation? violation) ? Return(value) : Refuse<A>(violation);

    /// <summary>True, for heads, with probability <paramref name="p"/>.</summary>
    public static Rand<bool> Coin(Probability p = default) => Coins(1, p).Select(coins => coins[0]);

    /// <summary>Independent coins.</summary>
    public static Rand<ImmutableArray<bool>> Coins(int count, Probability p = default) =>
        Unless(Limits.CheckRange("the number of coins", count, 0, Array.MaxLength), new Rand<ImmutableArray<bool>>(new Instruction.Toss(p, count, null)));

    /// <summary>A uniform number from 0 to <paramref name="bound"/> - 1.</summary>
    public static Rand<int> Below(int bound) =>
        Unless(Limits.CheckRange("the bound", bound, 1, int.MaxValue), Tuple(1, bound).Select(drawn => drawn[0]));

    /// <summary>A uniform choice among the items, as they are now.</summary>
    public static Rand<A> Choose<A>(params ReadOnlySpan<A> items)
    {
        ImmutableArray<A> copy = [.. items];
        return copy.IsEmpty
            ? Refuse<A>(Violation.Of(Condition.NonEmpty, "items", $"there is nothing to choose from"))
            : Below(copy.Length).Select(index => copy[index]);
    }

    /// <summary>Each program in turn, with all their results.</summary>
    public static Rand<ImmutableArray<A>> Sequence<A>(IEnumerable<Rand<A>> programs) => programs
        .Aggregate(Return(ImmutableStack<A>.Empty), (earlier, program) => earlier.SelectMany(_ => program, (results, result) => results.Push(result)))
        .Select(results => results.Reverse().ToImmutableArray());

    /// <summary>
    /// Steps from a state until it is done, in constant stack. Equal states must behave alike: the exact
    /// interpreter joins them, which is how it solves a loop that has no longest run.
    /// </summary>
    public static Rand<S> Until<S>(S start, Func<S, bool> done, Func<S, Rand<S>> step) =>
        new(new Instruction.Loop(start, state => done((S)state!), state => step((S)state!).Code));

    internal static Either<Violation, A> NotNull<A>(A result) => result is null
        ? Violation.Of(Condition.NonEmpty, "result", $"the program gave null, which an Either cannot hold; wrap the result in an Option or a tuple")
        : Either<Violation, A>.Right(result);

    internal static Rand<A> Refuse<A>(Violation violation) => new(new Instruction.Refuse(violation));

    internal static Rand<A> Unless<A>(Violation? refusal, Rand<A> program) => refusal is null ? program : Refuse<A>(refusal);

    internal static Rand<ImmutableArray<bool>> CoinsInLane(int lane, int count, Probability p) => new(new Instruction.Toss(p, count, lane));

    internal static Rand<A> InFreshLanes<A>(this Rand<A> program) => new(new Instruction.Bind(new Instruction.OpenLanes(), _ => program.Code));

    internal static Rand<A> TunedBy<A>(this Rand<A> program, Func<ulong, Budget, A> kernel) =>
        new(new Instruction.Tuned(program.Code, (key, watched) => kernel(key, watched)));

    /// <summary>Independent uniform numbers below a bound.</summary>
    internal static Rand<ImmutableArray<int>> Tuple(int count, int bound) => new(new Instruction.Draw(count, bound, 0));

    /// <summary>A uniform subset of the places, as flags. Each place is taken with chance (still wanted)/(places left).</summary>
    internal static Rand<ImmutableArray<bool>> Subset(int places, int size) =>
        new Rand<ImmutableArray<int>>(new Instruction.Draw(places, places, 1)).Select(drawn =>
        {
            bool[] taken = new bool[places];
            for (int i = 0, wanted = size; i < places; i++)
                wanted -= (taken[i] = drawn[i] < wanted) ? 1 : 0;
            return taken.Freeze();
        });

    /// <summary>The program, run again until its result is accepted.</summary>
    internal static Rand<A> Retry<A>(this Rand<A> program, Func<A, bool> accept)
        where A : struct =>
        Until<A?>(null, found => found is not null, _ => program.Select<A?>(value => accept(value) ? value : null)).Select(found => found!.Value);
}
