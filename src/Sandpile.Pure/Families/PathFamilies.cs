namespace Sandpile.Pure;

/// <summary>Lists polyominoes, Motzkin paths and Dyck words, step by step.</summary>
internal static class PathFamilies
{
    /// <summary>One block for each upper path, holding the lower paths that stay below it.</summary>
    public static IEnumerable<IEnumerable<Polyomino>> Polyominoes(int m, int n)
    {
        int length = m + n + 1;
        return Paths((x, y) => y > 0 && (x <= m || y == n)).Select(upper =>
        {
            int[] columnTops = LatticePath.Places(upper.Freeze(), LatticeStep.East, 0, m + 1);
            return Paths((x, y) => x > 0 && (y < columnTops[x - 1] || x + y == length)).Select(lower => new Polyomino(upper, lower, m));
        });

        IEnumerable<LatticeStep[]> Paths(Func<int, int, bool> mayVisit) => Words
            .All(length, 2, (X: 0, Y: 0), (at, east) => (at.X + east, at.Y + 1 - east), at => at.X <= m + 1 && at.Y <= n && mayVisit(at.X, at.Y))
            .Select(word => Array.ConvertAll(word, step => (LatticeStep)step));
    }

    /// <summary>The state is the height, and how many more steps may be U or H^E, and U or H^N.</summary>
    public static IEnumerable<IEnumerable<MotzkinPath>> MotzkinPaths(int m, int n) => InBlocks(
        m + n - 1,
        4,
        (Height: 0, East: m, North: n - 1),
        (left, step) => (left.Height + ((MotzkinStep)step).Rise(), left.East - ((MotzkinStep)step).UpOrEast(), left.North - ((MotzkinStep)step).UpOrNorth()),
        left => left is ( >= 0, >= 0, >= 0),
        word => new MotzkinPath([.. word.Select(step => (MotzkinStep)step)], m));

    /// <summary>The state is the height, and how many ones and zeros are left for places like the next one, and for the others.</summary>
    public static IEnumerable<IEnumerable<DyckWord>> DyckWords(int m, int n) => InBlocks(
        2 * (m + n),
        2,
        (Height: 0, Next: (Ones: n, Zeros: m), Other: (Ones: m, Zeros: n)),
        (left, one) => (left.Height + (2 * one) - 1, left.Other, (left.Next.Ones - one, left.Next.Zeros - (1 - one))),
        left => left is ( >= 0, _, ( >= 0, >= 0)),
        word => new DyckWord([.. word.Select(letter => letter == 1)], m));

    // One block for each first half of a word.
    private static IEnumerable<IEnumerable<T>> InBlocks<S, T>(int length, int letters, S start, Func<S, int, S> after, Func<S, bool> viable, Func<int[], T> make) =>
        Words.All(length / 2, letters, start, after, viable)
            .Select(buffer => buffer.ToArray())
            .Select(head => Words.All(length - head.Length, letters, head.Aggregate(start, after), after, viable).Select(tail => make([.. head, .. tail])));
}
