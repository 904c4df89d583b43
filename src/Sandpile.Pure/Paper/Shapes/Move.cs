namespace Sandpile.Pure;

/// <summary>A Shift or an Add on a Ferrers diagram (Section 3). Rows count from 1, from the bottom up.</summary>
public readonly partial record struct Move
{
    private readonly int offset;

    private Move(int? fromRow, int toRow)
    {
        FromRow = fromRow;
        offset = toRow - 1;
    }

    /// <summary>The row that loses a cell, or null for an Add.</summary>
    public int? FromRow { get; }

    /// <summary>The row that gains a cell.</summary>
    public int ToRow => offset + 1;

    /// <summary>Whether this is a Shift rather than an Add.</summary>
    public bool IsShift => FromRow is not null;

    /// <summary>Adds a cell at the right of a row.</summary>
    public static Move Add(int row) => new(null, row);

    /// <summary>Moves the last cell of a row to a lower row.</summary>
    public static Move Shift(int fromRow, int toRow) => new(fromRow, toRow);

    /// <summary>The move as text, such as <c>Shift(3→1)</c> or <c>Add(2)</c>.</summary>
    public override string ToString() => IsShift
        ? FormattableString.Invariant($"Shift({FromRow}→{ToRow})")
        : FormattableString.Invariant($"Add({ToRow})");
}
