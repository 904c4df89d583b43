namespace Sandpile.Pure;

/// <summary>Why letters are no area word or no Dyck word. Null means that they are one.</summary>
internal static class WordChecks
{
    public static Violation? AreaWord(ImmutableArray<int> word)
    {
        if (word.Length < 2)
            return Violation.Of(Condition.Path, "letters", $"the area word is too short; the single cell has 0 1");
        if (word[0] != 0)
            return AtLetter(1, $"the area word starts with {word[0]}; it must start with 0");
        for (int place = 2; place <= word.Length; place++)
        {
            int letter = word[place - 1];
            int most = word[place - 2] + 1;
            if (letter < 1)
                return AtLetter(place, $"letter {place} is {letter}; every letter after the first is at least 1");
            if (letter > most)
                return AtLetter(place, $"letter {place} is {letter}; it may be at most {most}, one above the last");
        }
        int height = word.Count(int.IsEvenInteger);
        return Limits.CheckSize(word.Length - height - 1, height);
    }

    public static Violation? Dyck(DyckWord word)
    {
        ImmutableArray<bool> letters = word.Letters;
        if (letters.IsEmpty)
            return Empty($"the Dyck word is empty; the shortest that stands for a configuration is 10");
        int height = 0;
        for (int i = 1; i <= letters.Length; i++)
        {
            height += letters[i - 1] ? 1 : -1;
            if (height < 0)
                return AtLetter(i, $"the Dyck word has more zeros than ones by letter {i}");
        }
        if (height > 0)
            return AtLetter(letters.Length, $"the Dyck word has {height} more ones than zeros; it needs as many");
        return Limits.CheckSize(word.M, word.N);
    }

    private static Violation Empty(FormattableString why) => Violation.Of(Condition.NonEmpty, "letters", why);

    private static Violation AtLetter(int i, FormattableString why) => Violation.Of(Condition.Path, $"letter {i}", why);
}
