namespace Sandpile.Facade;

/// <summary>How a cell is set off from its neighbours.</summary>
internal enum CellForm
{
    Bare,
    Bracketed,
    Quoted,

    /// <summary>It starts with a quote that the row does not close.</summary>
    Open,
}

/// <summary>A cell of a table: its text without quotes or padding, and where in the row that starts.</summary>
internal sealed record Cell(string Text, int Offset, CellForm Form)
{
    public bool IsEmpty => Text.Length == 0;

    /// <summary>Whether quotes or brackets keep the cell whole.</summary>
    public bool IsClosed => Form is CellForm.Quoted or CellForm.Bracketed;

    public bool IsNumber => !IsEmpty && Text.All(char.IsAsciiDigit);

    public bool IsObject => Notation.IsObject(Text);
}
