namespace Sandpile.Cli;

/// <summary>Rows as they come: JSON Lines, aligned columns on a screen, and otherwise tab-separated under a header.</summary>
internal sealed class Table
{
    private const int RowsAlignedTogether = 500;
    private readonly Terminal terminal;
    private readonly bool json;
    private readonly string[] columns;
    private readonly int[] widths;
    private readonly List<string[]> held = [];
    private bool hasHeader;

    public Table(Call call, params string[] columns)
    {
        (terminal, json, this.columns, widths) = (call.Terminal, call.Json, columns, new int[columns.Length]);
        terminal.Pending = Release;
    }

    public static Table OfLaw(Call call) => new(call, "configuration", "probability");

    public void Rows(Distribution<StableConfiguration> law)
    {
        foreach (StableConfiguration c in law.Support)
            Row(c, law.ProbabilityOf(c));
    }

    public void Row(params object?[] cells)
    {
        if (json)
        {
            Fields fields = [.. columns.Zip(cells, KeyValuePair.Create)];
            fields.WriteJson(terminal.Out);
            return;
        }
        Header();
        Write(Array.ConvertAll(cells, Fields.Text));
    }

    /// <summary>The first row calls this; a table that may have no rows calls it too.</summary>
    public void Header()
    {
        if (!json && !hasHeader)
            Write(columns);
        hasHeader = true;
    }

    private void Write(string[] cells)
    {
        if (!terminal.OutIsScreen)
        {
            terminal.Out.WriteLine(string.Join('\t', cells));
            return;
        }
        held.Add(cells);
        for (int i = 0; i < cells.Length; i++)
            widths[i] = Math.Max(widths[i], Math.Min(cells[i].Length, 60));
        if (held.Count == RowsAlignedTogether)
            Release();
    }

    private void Release()
    {
        foreach (string[] cells in held)
            terminal.Out.WriteLine(string.Join("  ", cells.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd());
        held.Clear();
    }
}
