namespace Sandpile.Pure;

/// <summary>Lists words in lexicographic order, building only those that a rule allows.</summary>
internal static class Words
{
    public const int None = -1;

    /// <summary>
    /// The least letter, from <paramref name="atLeast"/> on, that may follow a prefix; or <see cref="None"/>.
    /// </summary>
    public delegate int Rule<in S>(S state, ReadOnlySpan<int> prefix, int atLeast);

    /// <summary>
    /// Every word of the given length. The state summarises a prefix, and <paramref name="after"/>
    /// extends it by a letter. One buffer is yielded again and again: copy what you keep.
    /// </summary>
    public static IEnumerable<int[]> All<S>(int length, S start, Rule<S> least, Func<S, int, S> after)
    {
        int[] word = new int[length];
        S[] states = new S[length + 1];
        states[0] = start;
        int at = 0;
        int atLeast = 0;
        while (true)
        {
            if (at == length)
            {
                yield return word;
            }
            else if (least(states[at], word.AsSpan(0, at), atLeast) is int letter and not None)
            {
                word[at] = letter;
                states[at + 1] = after(states[at], letter);
                at++;
                atLeast = 0;
                continue;
            }

            // Nothing more starts with this prefix, so its last letter must grow.
            if (at == 0)
                yield break;
            at--;
            atLeast = word[at] + 1;
        }
    }

    /// <summary>Every word over the letters 0, 1, … whose states all pass <paramref name="viable"/>.</summary>
    public static IEnumerable<int[]> All<S>(
        int length,
        int letters,
        S start,
        Func<S, int, S> next,
        Func<S, bool> viable)
    {
        return All(length, start, Least, next);

        int Least(S state, ReadOnlySpan<int> prefix, int atLeast)
        {
            for (int letter = atLeast; letter < letters; letter++)
            {
                if (viable(next(state, letter)))
                    return letter;
            }
            return None;
        }
    }
}
