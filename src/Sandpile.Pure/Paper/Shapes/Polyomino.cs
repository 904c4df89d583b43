using System.Runtime.CompilerServices;
using LanguageExt;
using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>
/// A parallelogram polyomino: the cells between two paths from (0,0) to (m+1, n) that meet only at
/// their ends (Section 4.3). <c>default</c> is the single cell.
/// </summary>
/// <example><code><![CDATA[
/// Polyomino p = Polyomino.OfColumns((0, 1), (0, 3), (0, 3), (2, 3)).OrThrow();
/// Console.WriteLine($"{p} has area {p.Area}");   // NENNEEE|EEENNEN has area 8
/// ]]></code></example>
public readonly partial record struct Polyomino : IOrdered<Polyomino>
{
    private static readonly ImmutableArray<LatticeStep> CellUpper = [North, East];
    private static readonly ImmutableArray<LatticeStep> CellLower = [East, North];
    private readonly ImmutableArray<LatticeStep> upper;
    private readonly ImmutableArray<LatticeStep> lower;

    internal Polyomino(IEnumerable<LatticeStep> upper, IEnumerable<LatticeStep> lower)
    {
        this.upper = [.. upper];
        this.lower = [.. lower];
        M = this.upper.AsSpan().Count(East) - 1;
    }

    /// <summary>For a kernel, which hands over its arrays and knows m.</summary>
    internal Polyomino(LatticeStep[] upper, LatticeStep[] lower, int m)
    {
        this.upper = upper.Freeze();
        this.lower = lower.Freeze();
        M = m;
    }

    /// <summary>The upper path, which starts north.</summary>
    public ImmutableArray<LatticeStep> Upper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => upper.Or(CellUpper);
    }

    /// <summary>The lower path, which starts east.</summary>
    public ImmutableArray<LatticeStep> Lower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lower.Or(CellLower);
    }

    /// <summary>The width less one, as the sink has a column too.</summary>
    public int M { get; }

    /// <summary>The height of the polyomino, in rows.</summary>
    public int N => Upper.Length - M - 1;

    /// <inheritdoc cref="Statistics.Area"/>
    public long Area => Statistics.Area.Of(this);

    /// <summary>The polyomino between copies of two paths, if they meet only at their ends.</summary>
    public static Either<Violation, Polyomino> Of(ReadOnlySpan<LatticeStep> upper, ReadOnlySpan<LatticeStep> lower)
    {
        Polyomino copy = new([.. upper], [.. lower], upper.Count(East) - 1);
        return PolyominoChecks.Paths(copy).OrElse(() => copy);
    }

    /// <summary>The polyomino between two sequences of steps, if they meet only at their ends.</summary>
    [OverloadResolutionPriority(-1)]
    public static Either<Violation, Polyomino> Of(IEnumerable<LatticeStep> upper, IEnumerable<LatticeStep> lower) =>
        Of(upper.ToArray(), lower.ToArray());

    /// <summary>The polyomino with these <see cref="Columns"/>, if there is one.</summary>
    public static Either<Violation, Polyomino> OfColumns(params IEnumerable<(int Bottom, int Top)> columns)
    {
        ImmutableArray<(int Bottom, int Top)> copy = columns.ToImmutableArray();
        return PolyominoChecks.Columns(copy).OrElse(() => WithColumns(copy));
    }

    /// <summary>The y of each column's bottom and top edge, from the left. The single cell has (0, 1).</summary>
    public ImmutableArray<(int Bottom, int Top)> Columns() => [.. Lower.Places(East).Zip(Upper.Places(East))];

    /// <summary>The bottom-left corner of each cell, lazily, row by row from the bottom.</summary>
    public IEnumerable<(int X, int Y)> Cells() =>
        Upper.Places(North)
            .Zip(Lower.Places(North), (start, end) => Enumerable.Range(start, end - start))
            .SelectMany((row, y) => row.Select(x => (x, y)));

    /// <summary>
    /// The distance between the paths, in cell diagonals, along x + y = i for i from 1 to m+n (Section 4.4).
    /// </summary>
    public ImmutableArray<int> DiagonalDistances() => DiagonalProfile.Distances.Of(this);

    /// <summary>Orders by m + n, then by m, then by upper and then by lower path, with N before E.</summary>
    public int CompareTo(Polyomino other) => Ordering
        .BySize((M, N), (other.M, other.N))
        .Then(Upper, other.Upper)
        .Then(Lower, other.Lower);

    /// <inheritdoc/>
    public bool Equals(Polyomino other) => Upper.SameAs(other.Upper) && Lower.SameAs(other.Lower);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Upper, Lower);

    internal static Polyomino WithCells(IEnumerable<(int X, int Y)> cells)
    {
        IEnumerable<IEnumerable<int>> columns = from cell in cells orderby cell.X group cell.Y by cell.X;
        return WithColumns([.. columns.Select(column => (column.Min(), column.Max() + 1))]);
    }

    internal static Polyomino WithColumns(ImmutableArray<(int Bottom, int Top)> columns)
    {
        IEnumerable<LatticeStep> overTops = Lattice.PathWith(East, columns.Select(column => column.Top));
        IEnumerable<LatticeStep> underBottoms = Lattice.PathWith(East, columns.Select(column => column.Bottom));
        IEnumerable<LatticeStep> rightSide = Enumerable.Repeat(North, columns[^1].Top - columns[^1].Bottom);
        return new(overTops, underBottoms.Concat(rightSide));
    }
}
