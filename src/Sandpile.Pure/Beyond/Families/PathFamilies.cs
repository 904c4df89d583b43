namespace Sandpile.Pure;

/// <summary>Lists polyominoes, Motzkin paths and Dyck words, step by step.</summary>
internal static class PathFamilies
{
    /// <summary>The polyominoes with a given upper path: their lower paths stay below it until the last step.</summary>
    public static Tuned<UpperPath, IEnumerable<Polyomino>> Under { get; } = Defined
        .As<UpperPath, IEnumerable<Polyomino>>(PolyominoesUnder)
        .TunedBy(upper => ListingKernel.Polyominoes(upper.Steps, upper.M));

    /// <summary>One block for each upper path.</summary>
    public static IEnumerable<IEnumerable<Polyomino>> Polyominoes(int m, int n) => UpperPaths(m, n).Select(Under.Of);

    /// <summary>An upper path starts north and ends east.</summary>
    public static IEnumerable<UpperPath> UpperPaths(int m, int n) =>
        from steps in Paths(m, n, mayVisit: (x, y) => y > 0 && (x <= m || y == n))
        select new UpperPath(steps, m, n);

    public static IEnumerable<IEnumerable<MotzkinPath>> MotzkinPaths(int m, int n) => InBlocks(
        length: m + n - 1,
        letters: 4,
        start: new MotzkinState(Height: 0, UpsOrEasts: m, UpsOrNorths: n - 1),
        after: (state, step) => state.After((MotzkinStep)step),
        viable: state => state is { Height: >= 0, UpsOrEasts: >= 0, UpsOrNorths: >= 0 },
        make: word => new MotzkinPath(Array.ConvertAll(word, step => (MotzkinStep)step), m));

    public static IEnumerable<IEnumerable<DyckWord>> DyckWords(int m, int n) => InBlocks(
        length: 2 * (m + n),
        letters: 2,
        start: new DyckState(Height: 0, Next: new(Ones: n, Zeros: m), Other: new(Ones: m, Zeros: n)),
        after: (state, letter) => state.After(letter),
        viable: state => state is { Height: >= 0, Other: { Ones: >= 0, Zeros: >= 0 } },
        make: word => new DyckWord(Array.ConvertAll(word, letter => letter == 1), m));

    private static IEnumerable<Polyomino> PolyominoesUnder(UpperPath upper)
    {
        (LatticeStep[] steps, int m, int n) = upper;
        int[] columnTops = LatticePath.Places(steps.Freeze(), LatticeStep.East, 0, m + 1);
        return
            from lower in Paths(m, n, mayVisit: (x, y) => x > 0 && (y < columnTops[x - 1] || (x, y) == (m + 1, n)))
            select new Polyomino(steps, lower, m);
    }

    // The paths from (0,0) to (m+1, n).
    private static IEnumerable<LatticeStep[]> Paths(int m, int n, Func<int, int, bool> mayVisit)
    {
        IEnumerable<int[]> words = Words.All(
            length: m + n + 1,
            letters: 2,
            start: (X: 0, Y: 0),
            next: (at, east) => (at.X + east, at.Y + 1 - east),
            viable: at => at.X <= m + 1 && at.Y <= n && mayVisit(at.X, at.Y));
        return words.Select(word => Array.ConvertAll(word, step => (LatticeStep)step));
    }

    // One block for each first half of a word.
    private static IEnumerable<IEnumerable<T>> InBlocks<S, T>(
        int length, int letters, S start, Func<S, int, S> after, Func<S, bool> viable, Func<int[], T> make) =>
        from buffer in Words.All(length / 2, letters, start, after, viable)
        let head = buffer.ToArray()
        let tails = Words.All(length - head.Length, letters, head.Aggregate(start, after), after, viable)
        select tails.Select(tail => make([.. head, .. tail]));

    /// <summary>The upper path of some polyominoes of size (m, n).</summary>
    public readonly record struct UpperPath(LatticeStep[] Steps, int M, int N);

    /// <summary>The height, and how many more steps may be U or H^E, and U or H^N.</summary>
    private readonly record struct MotzkinState(int Height, int UpsOrEasts, int UpsOrNorths)
    {
        public MotzkinState After(MotzkinStep step) =>
            new(Height + step.Rise(), UpsOrEasts - step.UpOrEast(), UpsOrNorths - step.UpOrNorth());
    }

    /// <summary>The height, and the letters left for the places of the next one's parity, and for the others.</summary>
    private readonly record struct DyckState(int Height, Letters Next, Letters Other)
    {
        public DyckState After(int letter) => letter == 1
            ? new(Height + 1, Other, Next with { Ones = Next.Ones - 1 })
            : new(Height - 1, Other, Next with { Zeros = Next.Zeros - 1 });
    }

    private readonly record struct Letters(int Ones, int Zeros);
}
