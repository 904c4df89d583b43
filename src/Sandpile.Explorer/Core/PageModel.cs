namespace Sandpile.Explorer;

/// <summary>All that the page knows. It never changes: <see cref="Update"/> makes the next one.</summary>
/// <param name="History">The board, with those that undo and redo lead to.</param>
/// <param name="Dice">Where the next random configuration comes from.</param>
public sealed record PageModel(History<Board> History, RandomSource Dice)
{
    public Board Board => History.Now;

    public bool IsRunning { get; init; }

    /// <summary>The vertex under the pointer, or with the keyboard's focus.</summary>
    public Vertex? Pointed { get; init; }

    /// <summary>Why the last request was refused, if it was.</summary>
    public Violation? Refusal { get; init; }

    /// <summary>A text that could not be read. It stays in its field, to be mended.</summary>
    public string? Draft { get; init; }

    /// <summary>The name of the panel that the last request asked to see, if it asked for one.</summary>
    public string? Sought { get; init; }

    public static PageModel Start(string address, long seed)
    {
        PageModel opened = Update.Apply(new(new(Board.First), RandomSource.FromSeed(seed)), new Message.Open(address));
        return opened with { History = new(opened.Board) };
    }
}
