namespace Sandpile.Pure;

/// <summary>A description of a random sequence, such as a trace or a Markov chain. It may be endless.</summary>
public sealed class RandSequence<A>
{
    private readonly object start;
    private readonly Func<object, bool> done;
    private readonly Func<object, Rand<A>> step;
    private readonly Func<A, object> next;

    private RandSequence(object start, Func<object, bool> done, Func<object, Rand<A>> step, Func<A, object> next)
    {
        this.start = start;
        this.done = done;
        this.step = step;
        this.next = next;
    }

    /// <summary>The items from a seed, lazily and in constant memory. Each enumeration gives the same ones.</summary>
    public IEnumerable<A> Sample(long seed) => Sample(seed, default);

    /// <summary>The program that gives the first <paramref name="count"/> items, or all if there are fewer.</summary>
    public Rand<ImmutableArray<A>> Take(int count) =>
        from items in Fold(ImmutableList<A>.Empty, (items, item) => items.Add(item), items => items.Count >= count)
        select items.ToImmutableArray();

    /// <summary>Draws an item from each state until one is done. The steps share lanes, and must not refuse.</summary>
    internal static RandSequence<A> Unfold<S>(S start, Func<S, bool> done, Func<S, Rand<A>> step, Func<A, S> next)
        where S : notnull => new(start, state => done((S)state), state => step((S)state), item => next(item));

    /// <summary>The program that runs the sequence to its end, or until it has enough, and sums it up.</summary>
    internal Rand<T> Fold<T>(T seed, Func<T, A, T> add, Func<T, bool>? enough = null) => Rand
        .Until(
            (State: start, Sum: seed),
            now => done(now.State) || enough?.Invoke(now.Sum) == true,
            now => step(now.State).MapPooled(item => (next(item), add(now.Sum, item))))
        .Select(end => end.Sum)
        .InFreshLanes();

    internal IEnumerable<A> Sample(long seed, Budget watched)
    {
        KernelInterpreter interpreter = new(RandomSource.FromSeed(seed), watched);
        object state = Run(Rand.Return(start).InFreshLanes(), interpreter);
        while (!done(state))
        {
            A item = Run(step(state), interpreter);
            yield return item;
            state = next(item);
        }
    }

    private static T Run<T>(Rand<T> program, PathInterpreter interpreter) =>
        interpreter.Run(program, done: value => value, refused: violation => throw new ViolationException(violation));
}
