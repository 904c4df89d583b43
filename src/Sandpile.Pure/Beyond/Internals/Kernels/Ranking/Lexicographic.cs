using System.Numerics;

namespace Sandpile.Pure;

/// <summary>A prefix of a word, which grows, and knows how many members of a family start with it.</summary>
internal interface IPrefix<T>
{
    /// <summary>The number of members that start with the prefix and then this letter.</summary>
    T Members(int letter);

    void Append(int letter);
}

/// <summary>
/// A word's place in lexicographic order is the number of members that leave it for a smaller letter.
/// The laws <c>*-listing</c> tie each rank to the listing.
/// </summary>
internal static class Lexicographic
{
    public static T Rank<TPrefix, T>(TPrefix prefix, ReadOnlySpan<byte> word, Budget watched)
        where TPrefix : struct, IPrefix<T>
        where T : IBinaryInteger<T>
    {
        T place = T.Zero;
        foreach (byte letter in word)
        {
            watched.Poll();
            for (int smaller = 0; smaller < letter; smaller++)
                place += prefix.Members(smaller);
            prefix.Append(letter);
        }
        return place;
    }

    /// <summary>The word that the member at a place starts with, and its place among those that start so.</summary>
    public static (byte[] Word, T Place) Unrank<TPrefix, T>(TPrefix prefix, int length, T place, Budget watched)
        where TPrefix : struct, IPrefix<T>
        where T : IBinaryInteger<T>
    {
        byte[] word = new byte[length];
        foreach (ref byte letter in word.AsSpan())
        {
            watched.Poll();
            for (T passed = prefix.Members(letter); place >= passed; passed = prefix.Members(letter))
            {
                place -= passed;
                letter = checked((byte)(letter + 1));
            }
            prefix.Append(letter);
        }
        return (word, place);
    }
}
