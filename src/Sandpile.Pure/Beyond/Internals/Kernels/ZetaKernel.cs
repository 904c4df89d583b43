namespace Sandpile.Pure;

/// <summary>Zeta in O(m+n), as a counting sort.</summary>
/// <remarks>
/// The entries at levels h-1 and h stand in the same order as the steps up and down that end at height h. So
/// zeta sorts the letters, taken backwards, by the height at which they end, the highest first. To undo that,
/// walk backwards, and at each height take the next letter of its part of the image.
/// </remarks>
internal static class ZetaKernel
{
    public static DyckWord To(DyckWord word)
    {
        ReadOnlySpan<bool> letters = word.Letters.AsSpan();
        using Scratch scratch = new(word.M + word.N + 1, stackalloc int[Scratch.Small]);
        Span<int> next = scratch.Span;
        CountHigher(letters, next);

        bool[] image = new bool[letters.Length];
        for (int at = letters.Length - 1, height = 0; at >= 0; at--)
        {
            image[next[height]++] = letters[at];
            height -= Rise(letters[at]);
        }
        return new(image, DyckWord.OnesInEvenPlaces(image));
    }

    public static DyckWord From(DyckWord word)
    {
        ReadOnlySpan<bool> image = word.Letters.AsSpan();
        using Scratch scratch = new(word.M + word.N + 1, stackalloc int[Scratch.Small]);
        Span<int> next = scratch.Span;
        FindParts(image, next);

        bool[] letters = new bool[image.Length];
        for (int at = letters.Length - 1, height = 0; at >= 0; at--)
        {
            letters[at] = image[next[height]++];
            height -= Rise(letters[at]);
        }
        return new(letters, DyckWord.OnesInEvenPlaces(letters));
    }

    private static int Rise(bool letter) => (2 * (letter ? 1 : 0)) - 1;

    // The part for a height starts after all the letters that end higher.
    private static void CountHigher(ReadOnlySpan<bool> letters, Span<int> starts)
    {
        int height = 0;
        foreach (bool letter in letters)
        {
            height += Rise(letter);
            starts[height]++;
        }
        int higher = letters.Length;
        foreach (ref int start in starts)
        {
            higher -= start;
            start = higher;
        }
    }

    // A part ends with a 1, unless it is the last, and has a 1 for each 0 of the part after it.
    private static void FindParts(ReadOnlySpan<bool> image, Span<int> starts)
    {
        int at = image.Length;
        int ones = 0;
        for (int height = 0; at > 0; height++)
        {
            int wanted = image.Length - at - ones;
            for (; ones < wanted; at--)
                ones += image[at - 1] ? 1 : 0;
            at = image[..at].LastIndexOf(true) + 1;
            starts[height] = at;
        }
    }
}
