namespace Sandpile.Pure;

/// <summary>The weight of a line in a <see cref="TextGrid"/>.</summary>
internal enum TextStroke
{
    None,
    Light,
    Heavy,
    Double,
}

/// <summary>Lines along a square lattice, in box-drawing characters.</summary>
/// <param name="East">The line from a point to the next one east.</param>
/// <param name="North">The line from a point to the next one north.</param>
/// <param name="Inside">The two characters inside the cell that has a point as its bottom-left corner.</param>
/// <remarks>A cell takes three columns and two rows, and y grows upwards.</remarks>
internal sealed record TextGrid(
    Func<int, int, TextStroke> East,
    Func<int, int, TextStroke> North,
    Func<int, int, string> Inside)
{
    private const int InsideWidth = 2;

    public static TextStroke LightIf(bool present) => present ? TextStroke.Light : TextStroke.None;

    /// <summary>Where four lines meet. The heaviest hide the rest; a dot joins a heavy line to a double one.</summary>
    public static char Joint(TextStroke west, TextStroke east, TextStroke south, TextStroke north)
    {
        TextStroke heaviest = Heavier(Heavier(west, east), Heavier(south, north));
        int arms = Arm(west, 0b0001) | Arm(east, 0b0010) | Arm(south, 0b0100) | Arm(north, 0b1000);
        return heaviest switch
        {
            TextStroke.None => ' ',
            TextStroke.Light => " ╴╶─╷┐┌┬╵┘└┴│┤├┼"[arms],
            TextStroke.Heavy => " ●●━●┓┏┳●┛┗┻┃┫┣╋"[arms],
            _ => " ●●═●╗╔╦●╝╚╩║╣╠╬"[arms],
        };

        int Arm(TextStroke stroke, int bit) => stroke == heaviest ? bit : 0;
    }

    public TextBlock Draw(int width, int height)
    {
        IEnumerable<int> rows = Enumerable.Range(0, height).Reverse();
        return new([Line(Along, height), .. rows.SelectMany(Row)]);

        string[] Row(int y) => [Line(Between, y), Line(Along, y)];

        string Line(Func<int, int, string> piece, int y) =>
            string.Concat(Enumerable.Range(0, width + 1).Select(x => piece(x, y)))[..^InsideWidth];
    }

    private static TextStroke Heavier(TextStroke one, TextStroke other) => one > other ? one : other;

    private string Along(int x, int y)
    {
        char joint = Joint(East(x - 1, y), East(x, y), North(x, y - 1), North(x, y));
        return joint + new string(" ─━═"[(int)East(x, y)], InsideWidth);
    }

    private string Between(int x, int y) => " │┃║"[(int)North(x, y)] + Inside(x, y);
}
