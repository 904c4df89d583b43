using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// Left-aligned rows of cells that never shrink from the bottom up (Section 3). <c>default</c> is <c>F(0)</c>.
/// </summary>
public readonly partial record struct FerrersDiagram : IOrdered<FerrersDiagram>
{
    private static readonly ImmutableArray<int> Zero = [0];
    private readonly ImmutableArray<int> rows;

    internal FerrersDiagram(ImmutableArray<int> rows) => this.rows = rows;

    /// <summary>The number of cells in each row, from the bottom up. Empty rows count.</summary>
    public ImmutableArray<int> Rows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => rows.Or(Zero);
    }

    /// <summary>The number of columns: the length of the top row.</summary>
    public int Columns => Rows[^1];

    /// <summary>The number of cells.</summary>
    public long Area => Rows.Total();

    /// <summary>The diagram with a copy of these rows, from the bottom up.</summary>
    public static Either<Violation, FerrersDiagram> Of(params ReadOnlySpan<int> rows)
    {
        FerrersDiagram copy = new([.. rows]);
        return FerrersChecks.Diagram(copy).OrElse(() => copy);
    }

    /// <summary>The diagram with the rows in any sequence, from the bottom up.</summary>
    [OverloadResolutionPriority(-1)]
    public static Either<Violation, FerrersDiagram> Of(IEnumerable<int> rows) => Of(rows.ToArray());

    /// <summary>The diagram after a move, if the move is legal.</summary>
    public Either<Violation, FerrersDiagram> Apply(Move move)
    {
        if (FerrersChecks.Before(move, Rows.Length) is { } impossible)
            return impossible;
        FerrersDiagram moved = Moved(move);
        return FerrersChecks.After(move, moved) is { } illegal ? illegal : moved;
    }

    /// <summary>Whether legal Shifts and Adds lead from here to <paramref name="other"/> (Definition 3.1).</summary>
    public bool IsCompatibleWith(FerrersDiagram other) => Reaches<Stochastic>(other);

    /// <summary>Whether legal Adds alone lead from here to <paramref name="other"/> (Definition 4.3).</summary>
    public bool IsStronglyCompatibleWith(FerrersDiagram other) => Reaches<Abelian>(other);

    /// <summary>The south-east border, from the bottom-left corner to the top-right (Remark 3.4).</summary>
    public ImmutableArray<LatticeStep> Border() => [.. Lattice.PathWith(LatticeStep.North, Rows)];

    /// <summary>The height of each east step of the border. For F(k) that is the sorted top (Remark 3.4).</summary>
    public ImmutableArray<int> BorderHeights() => BorderProfile.Heights.Of(this);

    /// <summary>Orders by columns plus rows, then by columns, then by the rows from the bottom.</summary>
    public int CompareTo(FerrersDiagram other) =>
        Ordering.BySize((Columns, Rows.Length), (other.Columns, other.Rows.Length)).Then(Rows, other.Rows);

    /// <inheritdoc/>
    public bool Equals(FerrersDiagram other) => Rows.SameAs(other.Rows);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Rows);

    /// <summary>The bottom-left corner of each cell.</summary>
    internal IEnumerable<(int X, int Y)> Cells() =>
        Rows.SelectMany((length, y) => Enumerable.Range(0, length).Select(x => (x, y)));

    internal bool Reaches<TModel>(FerrersDiagram other)
        where TModel : IModel =>
        Rows.Length == other.Rows.Length && Shortfall.First<TModel>(Rows, other.Rows) is null;

    /// <summary>The rows after a move, legal or not.</summary>
    internal FerrersDiagram Moved(Move move)
    {
        int[] moved = [.. Rows];
        moved[move.ToRow - 1]++;
        if (move.FromRow is { } from)
            moved[from - 1]--;
        return new(moved.Freeze());
    }
}
