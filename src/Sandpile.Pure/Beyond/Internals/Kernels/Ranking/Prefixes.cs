using System.Numerics;

namespace Sandpile.Pure;

/// <summary>The start of a Motzkin path. A step's two bits say how the two paths of a pair go on.</summary>
internal struct MotzkinPrefix<T>(PathCounts<T> counts, int m, int n) : IPrefix<T>
    where T : IBinaryInteger<T>
{
    private int stepsLeft = m + n - 1;
    private int upperEastsLeft = m;
    private int lowerEastsLeft = m;

    public readonly T Members(int letter)
    {
        MotzkinPrefix<T> longer = this;
        longer.Append(letter);
        return counts.Pairs(longer.stepsLeft, longer.upperEastsLeft, longer.lowerEastsLeft);
    }

    public void Append(int letter)
    {
        MotzkinStep step = (MotzkinStep)letter;
        stepsLeft--;
        upperEastsLeft -= 1 - step.UpOrNorth();
        lowerEastsLeft -= step.UpOrEast();
    }
}

/// <summary>The start of an upper path, with any lower path.</summary>
internal struct UpperPrefix<T> : IPrefix<T>
    where T : IBinaryInteger<T>
{
    private readonly PathCounts<T> counts;
    private readonly int m;
    private readonly int length;
    private readonly int eastLetter;

    /// <summary>By their east steps, the lower paths that have kept below the prefix and gone one step more.</summary>
    private readonly T[] lowers;
    private int steps;
    private int easts;

    public UpperPrefix(PathCounts<T> counts, int m, int n, int eastLetter)
    {
        this.counts = counts;
        this.m = m;
        this.eastLetter = eastLetter;
        length = m + n - 1;
        lowers = new T[m + 1];
        lowers[0] = T.One;
        ExtendLowers();
    }

    private readonly int MostLowerEasts => Math.Min(steps + 1, m);

    public readonly T Members(int letter)
    {
        int upperEasts = letter == eastLetter ? easts + 1 : easts;
        int stepsLeft = length - steps - 1;
        T members = T.Zero;
        for (int x = MostLowerEasts; x >= upperEasts; x--)
            members += lowers[x] * counts.Pairs(stepsLeft, m - upperEasts, m - x);
        return members;
    }

    public void Append(int letter)
    {
        steps++;
        easts += letter == eastLetter ? 1 : 0;
        ExtendLowers();
    }

    private readonly void ExtendLowers()
    {
        for (int x = MostLowerEasts; x > easts; x--)
            lowers[x] += lowers[x - 1];
    }
}

/// <summary>The start of a lower path under a whole upper one. Its letters are N = 0 and E = 1.</summary>
internal struct LowerPrefix<T> : IPrefix<T>
    where T : IBinaryInteger<T>
{
    /// <summary>The ways to finish from each point, row by row, with a row and a column of zeros to spare.</summary>
    private readonly T[] ways;
    private readonly int width;
    private int at;

    public LowerPrefix(ReadOnlySpan<byte> upper, int m, int n, int eastLetter)
    {
        width = m + 2;
        ways = new T[width * (n + 1)];

        // The lower path can only leave the far corner north, as a polyomino's does.
        ways[(n * width) + m] = T.One;
        int rowStart = m;
        int step = upper.Length - 1;
        for (int y = n - 1; y >= 0; y--)
        {
            // A row is open from where the upper path comes into it.
            for (; step >= 0 && upper[step] == eastLetter; step--)
                rowStart--;
            step--;
            for (int point = (y * width) + m; point >= (y * width) + rowStart; point--)
                ways[point] = ways[point + 1] + ways[point + width];
        }
    }

    public readonly T Members(int letter) => ways[After(letter)];

    public void Append(int letter) => at = After(letter);

    private readonly int After(int letter) => letter == (int)LatticeStep.East ? at + 1 : at + width;
}
