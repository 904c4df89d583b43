namespace Sandpile.Pure;

/// <summary>Marks in a box whose top-left corner is the origin: the one description that SVG and TikZ are both written from.</summary>
internal sealed record Scene(double Width, double Height, IEnumerable<Mark> Marks)
{
    public const double Gap = 32;
    private const double PageWidth = 1100;

    public static Scene Caption(Ink ink, string text, double size = 12)
    {
        Xy box = new(Mark.Label.Width(text, size), 1.3 * size);
        return new(box.X, box.Y, [new Mark.Label(ink, 0.5 * box, text, size)]);
    }

    /// <summary>An arrow with a word above it and a word below, half way up a box of the given height.</summary>
    public static Scene Arrow(Ink ink, string above, string below, double height, double length = 44)
    {
        double width = Math.Max(length, Math.Max(Mark.Label.Width(above), Mark.Label.Width(below)));
        Xy middle = new(width / 2, Math.Max(height, 40) / 2);
        return new(width, 2 * middle.Y, [
            .. Mark.Arrow(ink, middle with { X = 0 }, middle with { X = width }),
            new Mark.Label(ink.Solid, middle - new Xy(0, 12), above),
            .. below.Length == 0 ? [] : (Mark[])[new Mark.Label(ink.Solid, middle + new Xy(0, 12), below, 11)]]);
    }

    /// <summary>From left to right. Each scene has the share <paramref name="align"/> of its spare height above it.</summary>
    public static Scene Row(double gap, IEnumerable<Scene> scenes, double align = 0.5)
    {
        Scene[] all = [.. scenes];
        (double height, double[] lefts) = (all.Max(scene => scene.Height), Starts(gap, all.Select(scene => scene.Width)));
        return new(lefts[^1] - gap, height, all.SelectMany((scene, i) => scene.At(new(lefts[i], align * (height - scene.Height)))));
    }

    /// <summary>From top to bottom. Each scene has the share <paramref name="align"/> of its spare width on its left.</summary>
    public static Scene Column(double gap, IEnumerable<Scene> scenes, double align = 0.5)
    {
        Scene[] all = [.. scenes];
        (double width, double[] tops) = (all.Max(scene => scene.Width), Starts(gap, all.Select(scene => scene.Height)));
        return new(width, tops[^1] - gap, all.SelectMany((scene, i) => scene.At(new(align * (width - scene.Width), tops[i]))));
    }

    /// <summary>As many scenes on each row as fit across a page.</summary>
    public static IEnumerable<List<Scene>> Lines(double gap, IEnumerable<Scene> scenes) => scenes.Wrapped(scene => scene.Width + gap, PageWidth + gap);

    /// <summary>The frames of a sequence, read like lines of text.</summary>
    public static Scene Flow(double gap, IEnumerable<Scene> scenes) => Column(Gap, Lines(gap, scenes).Select(line => Row(gap, line, align: 1)), align: 0);

    public IEnumerable<Mark> At(Xy corner) => Marks.Select(mark => mark.Moved(corner));

    public Scene Padded(double x, double y) => new(Width + (2 * x), Height + (2 * y), At(new(x, y)));

    private static double[] Starts(double gap, IEnumerable<double> lengths)
    {
        List<double> starts = [0];
        foreach (double length in lengths)
            starts.Add(starts[^1] + length + gap);
        return [.. starts];
    }
}
