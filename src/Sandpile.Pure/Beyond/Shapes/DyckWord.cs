using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A word of m+n ones and as many zeros, in which no prefix has more zeros than ones. It is never
/// empty. <c>default</c> is <c>10</c>.
/// </summary>
/// <example><code><![CDATA[
/// DyckWord word = DyckWord.Parse("110100");
/// Console.WriteLine(word.Peaks().Length);   // 2
/// ]]></code></example>
public readonly partial record struct DyckWord : IOrdered<DyckWord>
{
    private static readonly ImmutableArray<bool> Shortest = [true, false];
    private readonly ImmutableArray<bool> letters;

    internal DyckWord(IEnumerable<bool> letters)
    {
        this.letters = [.. letters];
        M = OnesInEvenPlaces(this.letters.AsSpan());
    }

    /// <summary>For a kernel, which hands over its array and knows m.</summary>
    internal DyckWord(bool[] letters, int m)
    {
        this.letters = letters.Freeze();
        M = m;
    }

    /// <summary>The letters, with true for 1.</summary>
    public ImmutableArray<bool> Letters => letters.Or(Shortest);

    /// <summary>The number of ones in even places, counting places from 1.</summary>
    public int M { get; }

    /// <summary>The number of ones in odd places.</summary>
    public int N => (Letters.Length / 2) - M;

    /// <summary>The word with a copy of these letters, if it is a Dyck word.</summary>
    public static Either<Violation, DyckWord> Of(params ReadOnlySpan<bool> letters)
    {
        DyckWord copy = new([.. letters], OnesInEvenPlaces(letters));
        return WordChecks.Dyck(copy).OrElse(() => copy);
    }

    /// <summary>The word with the letters in any sequence, if it is a Dyck word.</summary>
    [OverloadResolutionPriority(-1)]
    public static Either<Violation, DyckWord> Of(IEnumerable<bool> letters) => Of(letters.ToArray());

    /// <summary>The height at each point of the path that goes up for 1 and down for 0, both ends included.</summary>
    public ImmutableArray<int> Heights() => [.. Letters.Running(0, (height, up) => up ? height + 1 : height - 1)];

    /// <summary>The height of each peak, where a 0 follows a 1, from the left.</summary>
    public ImmutableArray<int> Peaks() => HeightsBetween(true, false);

    /// <summary>The height of each valley, where a 1 follows a 0, from the left.</summary>
    public ImmutableArray<int> Valleys() => HeightsBetween(false, true);

    /// <summary>Orders by m + n, then by m, then by letters, with 0 before 1.</summary>
    public int CompareTo(DyckWord other) =>
        Ordering.BySize((M, N), (other.M, other.N)).Then(Letters, other.Letters);

    /// <inheritdoc/>
    public bool Equals(DyckWord other) => Letters.SameAs(other.Letters);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Letters);

    /// <summary>The word with this <see cref="AreaSequence"/>: go up from each entry, then down to the next.</summary>
    internal static DyckWord WithAreaSequence(ImmutableArray<int> heights)
    {
        IEnumerable<int> descents = heights.Zip(heights.Skip(1).Append(0), (height, next) => height + 1 - next);
        return new(descents.SelectMany(descent => Enumerable.Repeat(false, descent).Prepend(true)));
    }

    internal static int OnesInEvenPlaces(ReadOnlySpan<bool> letters)
    {
        int ones = 0;
        for (int i = 1; i < letters.Length; i += 2)
            ones += letters[i] ? 1 : 0;
        return ones;
    }

    /// <summary>The height before each step up.</summary>
    internal ImmutableArray<int> AreaSequence()
    {
        ImmutableArray<bool> goesUp = Letters;
        return [.. Heights().SkipLast(1).Where((_, i) => goesUp[i])];
    }

    /// <summary>The places, from 1, at which the word has the first letter and then the second.</summary>
    internal IEnumerable<int> PlacesOf(bool first, bool second)
    {
        ImmutableArray<bool> word = Letters;
        return Enumerable.Range(1, word.Length - 1).Where(place => word[place - 1] == first && word[place] == second);
    }

    private ImmutableArray<int> HeightsBetween(bool first, bool second)
    {
        ImmutableArray<int> heights = Heights();
        return [.. PlacesOf(first, second).Select(place => heights[place])];
    }
}
