namespace Sandpile.Pure;

// The draws that the library's own samplers and models are built from.
public static partial class Rand
{
    /// <summary>Independent coins, in a lane if one is named.</summary>
    internal static Rand<ImmutableArray<bool>> Toss(int count, Probability p, int? lane = null) =>
        new(new Instruction.Toss(p, count, lane));

    /// <summary>A program that is built only if it is run.</summary>
    internal static Rand<A> Delay<A>(Func<Rand<A>> build) =>
        new(new Instruction.Bind(new Instruction.Return(null), _ => build().Code));

    internal static Rand<A> InFreshLanes<A>(this Rand<A> program) =>
        new(new Instruction.Bind(new Instruction.OpenLanes(), _ => program.Code));

    /// <summary>Independent uniform numbers below a bound.</summary>
    internal static Rand<ImmutableArray<int>> Uniforms(int count, int bound) =>
        new(new Instruction.Draw(count, bound));

    /// <summary>A uniform subset, as flags. Each place is taken with chance (still wanted)/(places left).</summary>
    internal static Rand<ImmutableArray<bool>> Subset(int places, int size)
    {
        Rand<ImmutableArray<int>> belowPlacesLeft = new(new Instruction.Draw(places, places, WithReplacement: false));
        return belowPlacesLeft.Select(drawn => Taken(drawn, size)).Pooled();
    }

    /// <summary>The program, run again until its result is accepted.</summary>
    internal static Rand<A> Retry<A>(this Rand<A> program, Func<A, bool> accept)
    {
        Rand<Accepted<A>?> attempt = program.Select(value => accept(value) ? new Accepted<A>(value) : null);
        return Until<Accepted<A>?>(null, found => found is not null, _ => attempt).Select(found => found!.Value);
    }

    private static ImmutableArray<bool> Taken(ImmutableArray<int> drawn, int size)
    {
        bool[] taken = new bool[drawn.Length];
        int wanted = size;
        for (int i = 0; i < taken.Length; i++)
        {
            bool take = drawn[i] < wanted;
            taken[i] = take;
            wanted -= take ? 1 : 0;
        }
        return taken.Freeze();
    }

    /// <summary>Equal only to itself, so that the loop does not join values that are merely equal.</summary>
    private sealed class Accepted<A>(A value)
    {
        public A Value => value;
    }
}
