namespace Sandpile.Pure;

/// <summary>The weight of a line in a <see cref="TextGrid"/>.</summary>
internal enum TextStroke
{
    None,
    Light,
    Heavy,
    Double,
}

/// <summary>Lines along a square lattice, in box-drawing characters. A cell takes three columns and two rows, and y grows upwards.</summary>
/// <param name="East">The line from a point to the next one east.</param>
/// <param name="North">The line from a point to the next one north.</param>
/// <param name="Inside">The two characters inside the cell that has a point as its bottom-left corner.</param>
internal sealed record TextGrid(Func<int, int, TextStroke> East, Func<int, int, TextStroke> North, Func<int, int, string> Inside)
{
    /// <summary>Where four lines meet. The heaviest hide the rest, and a dot joins a heavy line to a double one.</summary>
    public static char Joint(TextStroke west, TextStroke east, TextStroke south, TextStroke north)
    {
        TextStroke top = (TextStroke)Math.Max(Math.Max((int)west, (int)east), Math.Max((int)south, (int)north));
        int arms = (west == top ? 1 : 0) + (east == top ? 2 : 0) + (south == top ? 4 : 0) + (north == top ? 8 : 0);
        return top switch
        {
            TextStroke.None => ' ',
            TextStroke.Light => " ╴╶─╷┐┌┬╵┘└┴│┤├┼"[arms],
            TextStroke.Heavy => " ●●━●┓┏┳●┛┗┻┃┫┣╋"[arms],
            _ => " ●●═●╗╔╦●╝╚╩║╣╠╬"[arms],
        };
    }

    public TextBlock Draw(int width, int height) => new(
        from line in Enumerable.Range(0, (2 * height) + 1)
        let y = height - ((line + 1) / 2)
        select string.Concat(Enumerable.Range(0, width + 1).Select(x => line % 2 == 0 ? Along(x, y) : Between(x, y)))[..^2]);

    private string Along(int x, int y) => Joint(East(x - 1, y), East(x, y), North(x, y - 1), North(x, y)) + new string(" ─━═"[(int)East(x, y)], 2);

    private string Between(int x, int y) => " │┃║"[(int)North(x, y)] + Inside(x, y);
}
