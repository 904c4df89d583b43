using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A parallelogram polyomino: the cells between two paths from (0,0) to (m+1, n) that meet only at
/// their ends (Section 4.3). <c>default</c> is the single cell.
/// </summary>
public readonly partial record struct Polyomino
{
    private static readonly ImmutableArray<LatticeStep> CellUpper = [LatticeStep.North, LatticeStep.East];
    private static readonly ImmutableArray<LatticeStep> CellLower = [LatticeStep.East, LatticeStep.North];
    private readonly ImmutableArray<LatticeStep> upper;
    private readonly ImmutableArray<LatticeStep> lower;

    internal Polyomino(LatticeStep[] upper, LatticeStep[] lower, int m) => (this.upper, this.lower, M) = (upper.Freeze(), lower.Freeze(), m);

    /// <summary>The upper path, which starts north.</summary>
    public ImmutableArray<LatticeStep> Upper => upper.Or(CellUpper);

    /// <summary>The lower path, which starts east.</summary>
    public ImmutableArray<LatticeStep> Lower => lower.Or(CellLower);

    /// <summary>The width less one, as the sink has a column too.</summary>
    public int M { get; }

    /// <summary>The height.</summary>
    public int N => Upper.Length - M - 1;

    /// <summary>The number of cells, counted row by row.</summary>
    public long Area => RowEnds(Lower).Freeze().Total() - RowEnds(Upper).Freeze().Total();

    /// <summary>
    /// From (1,0) go north to the end of an east step of the upper path, east to the end of a north step
    /// of the lower path, and so on to the corner. Each step of the k-th pair of runs counts k.
    /// </summary>
    public long Bounce
    {
        get
        {
            (int[] columnTops, int[] rowEnds) = (LatticePath.Places(Upper, LatticeStep.East, 0, M + 1), RowEnds(Lower));
            (int x, int y, long bounce) = (1, 0, 0);
            for (long k = 1; y < N; k++)
            {
                int nextY = columnTops[x - 1];
                int nextX = rowEnds[nextY - 1];
                (x, y, bounce) = (nextX, nextY, bounce + (k * (nextY - y + nextX - x)));
            }
            return bounce;
        }
    }

    /// <summary>The polyomino between copies of two paths, if they meet only at their ends.</summary>
    public static Either<Violation, Polyomino> Of(ReadOnlySpan<LatticeStep> upper, ReadOnlySpan<LatticeStep> lower)
    {
        Polyomino copy = new([.. upper], [.. lower], upper.Count(LatticeStep.East) - 1);
        return copy.Check().OrElse(() => copy);
    }

    /// <summary>The bottom-left corner of each cell, lazily, row by row from the bottom.</summary>
    public IEnumerable<(int X, int Y)> Cells() =>
        RowEnds(Upper).Zip(RowEnds(Lower), (start, end) => Enumerable.Range(start, end - start)).SelectMany((row, y) => row.Select(x => (x, y)));

    /// <summary>The distance between the paths, in cell diagonals, along x + y = i for i from 1 to m+n (Section 4.4).</summary>
    public ImmutableArray<int> DiagonalDistances()
    {
        int[] distances = new int[Upper.Length - 1];
        for (int i = 0, distance = 0; i < distances.Length; i++)
            distances[i] = distance += (int)Lower[i] - (int)Upper[i];
        return distances.Freeze();
    }

    /// <inheritdoc/>
    public bool Equals(Polyomino other) => Upper.SameAs(other.Upper) && Lower.SameAs(other.Lower);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Upper, Lower);

    private int[] RowEnds(ImmutableArray<LatticeStep> path) => LatticePath.Places(path, LatticeStep.North, 0, N);

    private Violation? Check()
    {
        if (Upper.Length != Lower.Length)
            return Violation.Of(Condition.SameSize, "paths", $"the upper path has {Upper.Length} steps and the lower {Lower.Length}; they need as many");
        if (Upper.Length < 2)
            return Violation.Of(Condition.Path, "paths", $"each path has {Upper.Length} steps; the smallest polyomino, NE|EN, has {2}");
        for (int i = 1, distance = 0; i <= Upper.Length; i++)
        {
            if (Upper[i - 1] > LatticeStep.East || Lower[i - 1] > LatticeStep.East)
                return Violation.Of(Condition.InRange, $"step {i}", $"step {i} is neither north nor east");
            distance += (int)Lower[i - 1] - (int)Upper[i - 1];
            if (distance < 0)
                return Violation.Of(Condition.Path, $"step {i}", $"the upper path is below the lower after step {i}; the upper path comes first");
            if (distance == 0 && i < Upper.Length)
                return Violation.Of(Condition.Path, $"step {i}", $"the paths touch after step {i}; they may meet only at their ends");
            if (distance > 0 && i == Upper.Length)
                return Violation.Of(Condition.Path, $"step {i}", $"the paths are still {distance} apart after step {i}; they must end together");
        }
        return Limits.CheckSize(M, N);
    }
}
