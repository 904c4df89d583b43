using LanguageExt;

namespace Sandpile.Pure;

// The other programs that a caller starts from.
public static partial class Rand
{
    /// <summary>The program that gives the value, or refuses with the violation.</summary>
    public static Rand<A> From<A>(Either<Violation, A> result) =>
        result.TryGet(out A? value, out Violation? violation) ? Return(value) : Refuse<A>(violation);

    /// <summary>A uniform number from 0 to <paramref name="bound"/> - 1.</summary>
    public static Rand<int> Below(int bound) =>
        Unless(WhyNotBelow(bound), Uniforms(count: 1, bound).Select(numbers => numbers[0]));

    /// <summary>A uniform choice among the items of a finite collection, as they are now.</summary>
    public static Rand<A> OneOf<A>(params IEnumerable<A> items)
    {
        ImmutableArray<A> copy = [.. items];
        return copy.IsEmpty ? Refuse<A>(NothingToChoose) : Below(copy.Length).Select(index => copy[index]);
    }

    /// <summary>
    /// A uniform choice among the arguments. A <c>List</c> counts as one argument: <see cref="OneOf"/> chooses among
    /// its items.
    /// </summary>
    public static Rand<A> Choose<A>(params ReadOnlySpan<A> items) => OneOf<A>(items.ToArray());

    /// <summary>Each program in turn, with all their results.</summary>
    public static Rand<ImmutableArray<A>> Sequence<A>(IEnumerable<Rand<A>> programs)
    {
        // Keep is Bind, with a hint for the exact interpreter: the results are only stored, and nothing turns on them.
        Rand<ImmutableStack<A>> lastFirst = programs.Aggregate(Return(ImmutableStack<A>.Empty), Push);
        return lastFirst.Keep(results => Return(results.Reverse().ToImmutableArray()));

        static Rand<ImmutableStack<A>> Push(Rand<ImmutableStack<A>> earlier, Rand<A> program) =>
            earlier.Keep(results => program.Keep(result => Return(results.Push(result))));
    }
}
