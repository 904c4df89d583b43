using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A word of m+n ones and as many zeros, in which no prefix has more zeros than ones. It is never
/// empty. <c>default</c> is <c>10</c>.
/// </summary>
public readonly partial record struct DyckWord
{
    private static readonly ImmutableArray<bool> Shortest = [true, false];
    private readonly ImmutableArray<bool> letters;

    internal DyckWord(bool[] letters, int m) => (this.letters, M) = (letters.Freeze(), m);

    /// <summary>The letters, with true for 1.</summary>
    public ImmutableArray<bool> Letters => letters.Or(Shortest);

    /// <summary>The number of ones in even places, counting places from 1.</summary>
    public int M { get; }

    /// <summary>The number of ones in odd places.</summary>
    public int N => (Letters.Length / 2) - M;

    /// <summary>The word with a copy of these letters, if it is a Dyck word.</summary>
    public static Either<Violation, DyckWord> Of(params ReadOnlySpan<bool> letters)
    {
        bool[] copy = [.. letters];
        (int height, int m) = (0, 0);
        for (int i = 1; i <= copy.Length; i++)
        {
            if ((height += copy[i - 1] ? 1 : -1) < 0)
                return Violation.Of(Condition.Path, $"letter {i}", $"the Dyck word has more zeros than ones by letter {i}");
            m += copy[i - 1] && i % 2 == 0 ? 1 : 0;
        }
        DyckWord word = new(copy, m);
        return height > 0 ? Violation.Of(Condition.Path, $"letter {copy.Length}", $"the Dyck word has {height} more ones than zeros; it needs as many")
            : copy.Length == 0 ? Violation.Of(Condition.NonEmpty, "letters", $"the Dyck word is empty; the shortest that stands for a configuration is 10")
            : Limits.CheckSize(word.M, word.N).OrElse(() => word);
    }

    /// <inheritdoc/>
    public bool Equals(DyckWord other) => Letters.SameAs(other.Letters);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Letters);
}
