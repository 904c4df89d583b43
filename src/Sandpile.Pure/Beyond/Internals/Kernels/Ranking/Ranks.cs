using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Passes between a family's members and their places, in any kind of integer that holds them.</summary>
internal interface IRanks<TMember>
{
    T Rank<T>(PathCounts<T> counts, int m, int n, TMember member)
        where T : IBinaryInteger<T>;

    TMember Unrank<T>(PathCounts<T> counts, int m, int n, T place)
        where T : IBinaryInteger<T>;
}

/// <summary>A family that is listed by one word, whose letters are the steps of a Motzkin path.</summary>
internal abstract class WordRanks<TMember> : IRanks<TMember>
{
    public T Rank<T>(PathCounts<T> counts, int m, int n, TMember member)
        where T : IBinaryInteger<T> =>
        Lexicographic.Rank<MotzkinPrefix<T>, T>(new(counts, m, n), Spell(member), counts.Watched);

    public TMember Unrank<T>(PathCounts<T> counts, int m, int n, T place)
        where T : IBinaryInteger<T>
    {
        MotzkinPrefix<T> empty = new(counts, m, n);
        return Read(Lexicographic.Unrank(empty, m + n - 1, place, counts.Watched).Word, m);
    }

    protected abstract ReadOnlySpan<byte> Spell(TMember member);

    protected abstract TMember Read(byte[] word, int m);
}

/// <summary>A family that is listed by an upper path and then a lower one.</summary>
/// <param name="eastLetter">The letter for an east step of the upper path: 0 if it is listed before north.</param>
internal abstract class PairRanks<TMember>(int eastLetter) : IRanks<TMember>
{
    public T Rank<T>(PathCounts<T> counts, int m, int n, TMember member)
        where T : IBinaryInteger<T>
    {
        ReadOnlySpan<byte> upper = Upper(member);
        T block = Lexicographic.Rank<UpperPrefix<T>, T>(new(counts, m, n, eastLetter), upper, counts.Watched);
        T within = Lexicographic.Rank<LowerPrefix<T>, T>(new(upper, m, n, eastLetter), Lower(member), counts.Watched);
        return block + within;
    }

    public TMember Unrank<T>(PathCounts<T> counts, int m, int n, T place)
        where T : IBinaryInteger<T>
    {
        UpperPrefix<T> noUpper = new(counts, m, n, eastLetter);
        (byte[] upper, T within) = Lexicographic.Unrank(noUpper, m + n - 1, place, counts.Watched);
        LowerPrefix<T> noLower = new(upper, m, n, eastLetter);
        byte[] lower = Lexicographic.Unrank(noLower, m + n - 1, within, counts.Watched).Word;
        return Read(upper, lower, m, n);
    }

    protected abstract ReadOnlySpan<byte> Upper(TMember member);

    protected abstract ReadOnlySpan<byte> Lower(TMember member);

    protected abstract TMember Read(byte[] upper, byte[] lower, int m, int n);
}
