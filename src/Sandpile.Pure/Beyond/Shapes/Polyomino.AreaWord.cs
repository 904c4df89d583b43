using LanguageExt;
using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

// What Aval et al. read off a polyomino, and the paper does not.
public readonly partial record struct Polyomino
{
    /// <inheritdoc cref="Statistics.Bounce"/>
    public long Bounce => Statistics.Bounce.Of(this);

    /// <inheritdoc cref="Statistics.Dinv"/>
    public long Dinv => Statistics.Dinv.Of(this);

    /// <summary>The polyomino with this <see cref="AreaWord"/>, if there is one.</summary>
    public static Either<Violation, Polyomino> OfAreaWord(params IEnumerable<int> word)
    {
        ImmutableArray<int> copy = word.ToImmutableArray();
        return WordChecks.AreaWord(copy).OrElse(() => WithAreaWord(copy));
    }

    /// <summary>
    /// Interleave the paths, upper step first. An upper N or a lower E goes up, and the others go down.
    /// The area word lists the height before each step up (Aval et al., arXiv:1301.4803).
    /// </summary>
    public ImmutableArray<int> AreaWord()
    {
        IEnumerable<bool[]> goesUp = Upper.Zip(Lower, (above, below) => new[] { above == North, below == East });
        return new DyckWord(goesUp.SelectMany(pair => pair)).AreaSequence();
    }

    internal static Polyomino WithAreaWord(ImmutableArray<int> word)
    {
        ImmutableArray<bool> goesUp = DyckWord.WithAreaSequence(word).Letters;
        return new(
            upper: goesUp.Where((_, i) => int.IsEvenInteger(i)).Select(up => up ? North : East),
            lower: goesUp.Where((_, i) => int.IsOddInteger(i)).Select(up => up ? East : North));
    }
}
