namespace Sandpile.Pure;

/// <summary>Marks in a box whose top-left corner is the origin. SVG and TikZ are both written from it.</summary>
internal sealed record Scene(double Width, double Height, IEnumerable<Mark> Marks)
{
    public const double Gap = 32;
    private const double PageWidth = 1100;
    private const double LineSpacing = 1.3;
    private const double UsualArrowLength = 44;
    private const double LeastArrowHeight = 40;
    private const double ArrowToWord = 12;
    private const double SmallWordSize = 11;

    public IEnumerable<Mark> VisibleMarks => Marks.Where(mark => mark.Ink.IsVisible);

    public static Scene Caption(Ink ink, string text, double size = Mark.Label.UsualSize)
    {
        Xy box = new(Mark.Label.Width(text, size), LineSpacing * size);
        return new(box.X, box.Y, [new Mark.Label(ink, 0.5 * box, text, size)]);
    }

    /// <summary>An arrow with a word above it and a word below, half way up a box of the given height.</summary>
    public static Scene Arrow(Ink ink, string above, string below, double height, double length = UsualArrowLength)
    {
        double width = Math.Max(length, Math.Max(Mark.Label.Width(above), Mark.Label.Width(below)));
        Xy middle = new(width / 2, Math.Max(height, LeastArrowHeight) / 2);
        Xy down = new(0, ArrowToWord);
        Mark[] arrow = Mark.Arrow(ink, middle with { X = 0 }, middle with { X = width });
        Mark over = new Mark.Label(ink.Solid, middle - down, above);
        Mark[] under = below.Length == 0 ? [] : [new Mark.Label(ink.Solid, middle + down, below, SmallWordSize)];
        return new(width, 2 * middle.Y, [.. arrow, over, .. under]);
    }

    /// <summary>From left to right. Each has the share <paramref name="align"/> of its spare height above it.</summary>
    public static Scene Row(double gap, IEnumerable<Scene> scenes, double align = 0.5)
    {
        Scene[] all = [.. scenes];
        double height = all.Max(scene => scene.Height);
        double[] lefts = Starts(gap, all.Select(scene => scene.Width));
        return new(lefts[^1] - gap, height, all.SelectMany(Placed));

        IEnumerable<Mark> Placed(Scene scene, int i) => scene.At(new(lefts[i], align * (height - scene.Height)));
    }

    /// <summary>From top to bottom. Each has the share <paramref name="align"/> of its spare width before it.</summary>
    public static Scene Column(double gap, IEnumerable<Scene> scenes, double align = 0.5)
    {
        Scene[] all = [.. scenes];
        double width = all.Max(scene => scene.Width);
        double[] tops = Starts(gap, all.Select(scene => scene.Height));
        return new(width, tops[^1] - gap, all.SelectMany(Placed));

        IEnumerable<Mark> Placed(Scene scene, int i) => scene.At(new(align * (width - scene.Width), tops[i]));
    }

    /// <summary>As many scenes on each row as fit across a page, with their feet level.</summary>
    public static IEnumerable<Scene> Lines(double gap, IEnumerable<Scene> scenes) =>
        scenes.Wrapped(scene => scene.Width + gap, PageWidth + gap).Select(line => Row(gap, line, align: 1));

    /// <summary>The frames of a sequence, read like lines of text.</summary>
    public static Scene Flow(double gap, IEnumerable<Scene> scenes) => Column(Gap, Lines(gap, scenes), align: 0);

    public IEnumerable<Mark> At(Xy corner) => corner == default ? Marks : Marks.Select(mark => mark.Moved(corner));

    public Scene Padded(double x, double y) => new(Width + (2 * x), Height + (2 * y), At(new(x, y)));

    private static double[] Starts(double gap, IEnumerable<double> lengths) =>
        [.. lengths.Running(0.0, (start, length) => start + length + gap)];
}
