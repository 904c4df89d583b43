namespace Sandpile.Laws;

/// <summary>Valid texts with a slip or two: a few characters cut, and perhaps others put in their place.</summary>
internal static class Mutants
{
    private const string Alphabet = "0123456789,,;;()[]{}|^-. \t\t\"\"'$#\\FfNEUDHε∅，\n\n\0\uFFFF\uD800:t";

    public static Rand<string> Of(string[] valid) =>
        from text in Rand.Choose<string>(valid)
        from once in Mutate(text)
        from again in Rand.Coin()
        from mutant in again && once.Length > 0 ? Mutate(once) : Rand.Return(once)
        select mutant;

    private static Rand<string> Mutate(string text) =>
        from at in Rand.Below(text.Length)
        from cut in Rand.Below(Math.Min(3, text.Length - at + 1))
        from letter in Rand.Choose<char>(Alphabet)
        from times in Rand.Choose(0, 1, 1, 1, 25)
        select text.Remove(at, cut).Insert(at, new(letter, times));
}
