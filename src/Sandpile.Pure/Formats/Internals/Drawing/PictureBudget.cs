namespace Sandpile.Pure;

/// <summary>How large a picture may be, in one format and under one budget.</summary>
internal sealed record PictureBudget(PictureFormat Format, Budget Budget)
{
    // The output is one string, which at this size takes half a gigabyte, so no budget lifts it.
    private const long MostMarks = 2_000_000;

    // Text is bounded by what a terminal shows, and TikZ by the memory that pdflatex has by default.
    private PictureSize Limit => Format switch
    {
        PictureFormat.Text => new(Side: 100, Marks: 100_000, Panels: 200),
        PictureFormat.Tikz => new(Side: 300, Marks: 12_000, Panels: 500),
        PictureFormat.Dot => new(Side: 300, Marks: 1_000_000, Panels: 5_000),
        _ => new(Side: 300, Marks: 400_000, Panels: 500),
    };

    private string Job => $"drawing this picture as {Name(Format)}";

    public static string Name(PictureFormat format) => format.ToString().ToLowerInvariant();

    public Violation? Check(PictureSize size) => Check(size, Budget.Check);

    /// <summary>The same check on the start of a sequence, whose whole size is not known.</summary>
    public Violation? CheckSoFar(PictureSize size) => Check(size, Budget.CheckSpent);

    private Violation? Check(PictureSize size, Func<string, double, double, string, Violation?> check)
    {
        Budget.Poll();

        // Text pays for the blanks around a shape too.
        double most = Format == PictureFormat.Text ? Math.Max(size.Marks, size.Side * size.Side) : size.Marks;
        if (most > MostMarks)
            return BeyondEveryBudget(most);

        // The measure that is furthest over its limit goes first, so that the budget it asks for is enough for all.
        double side = size.Side / Limit.Side;
        double marks = size.Marks / Limit.Marks;
        double panels = size.Panels / Limit.Panels;
        return side >= Math.Max(marks, panels) ? check(Job, size.Side, Limit.Side, "cells a side")
            : marks >= panels ? check(Job, size.Marks, Limit.Marks, "cells and edges")
            : check(Job, size.Panels, Limit.Panels, "panels");
    }

    private Violation BeyondEveryBudget(double marks) => Violation.Of(
        Condition.WithinBudget,
        Job,
        $"{Job} takes about {marks:0.#e0} cells and edges, and no budget allows over {MostMarks}; draw a smaller one");
}
