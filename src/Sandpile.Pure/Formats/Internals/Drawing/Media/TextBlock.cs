namespace Sandpile.Pure;

/// <summary>Lines of text that are laid out as one box. Every character is one column wide.</summary>
internal sealed class TextBlock(params IEnumerable<string> lines)
{
    public const int Gap = 4;
    public const int PageWidth = 100;
    private const int ShortestArrow = 5;

    private string[] Lines { get; } = [.. lines];

    public int Height => Lines.Length;

    public int Width => Lines.Select(line => line.Length).DefaultIfEmpty().Max();

    /// <summary>From left to right, with their last lines level.</summary>
    public static TextBlock Row(int gap, IEnumerable<TextBlock> blocks)
    {
        TextBlock[] all = [.. blocks];
        int height = all.Max(block => block.Height);
        int[] widths = Array.ConvertAll(all, block => block.Width);
        return new(Enumerable.Range(0, height).Select(y => string.Join(new string(' ', gap), Pieces(y))));

        IEnumerable<string> Pieces(int y) =>
            all.Select((block, i) => block.LineOrBlank(y - height + block.Height).PadRight(widths[i]));
    }

    /// <summary>From top to bottom, with their left edges level. An empty block leaves no gap.</summary>
    public static TextBlock Column(int gap, IEnumerable<TextBlock> blocks)
    {
        IEnumerable<TextBlock> filled = blocks.Where(block => block.Height > 0);
        IEnumerable<string> spaced = filled.SelectMany(block => Blanks(gap).Concat(block.Lines));
        return new(spaced.Skip(gap));
    }

    /// <summary>As many blocks on each row as fit across a terminal.</summary>
    public static TextBlock Flow(int gap, IEnumerable<TextBlock> blocks) =>
        Column(1, blocks.Wrapped(block => block.Width + gap, PageWidth + gap).Select(row => Row(gap, row)));

    /// <summary>An arrow with a word above it and a word below, half way up a block of the given height.</summary>
    public static TextBlock Arrow(string above, string below, int height)
    {
        int width = Math.Max(ShortestArrow, Math.Max(above.Length, below.Length));
        string[] arrow = [Centred(above, width), new string('─', width - 1) + '→', Centred(below, width)];
        int spare = Math.Max(0, height - arrow.Length);
        return new([.. arrow, .. Blanks(spare / 2)]);
    }

    public static string Centred(string text, int width) => text.PadLeft((width + text.Length) / 2).PadRight(width);

    public TextBlock Over(string caption) => new([.. Lines, caption]);

    public override string ToString() => string.Concat(Lines.Select(line => line.TrimEnd() + '\n'));

    private static IEnumerable<string> Blanks(int count) => Enumerable.Repeat("", count);

    private string LineOrBlank(int y) => y < 0 ? "" : Lines[y];
}
