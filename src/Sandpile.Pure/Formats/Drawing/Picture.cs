using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A picture not yet drawn. <see cref="Pictures"/> makes them; <see cref="Render"/> does the work.</summary>
public sealed class Picture
{
    private readonly PictureFormat[] formats;
    private readonly ImmutableList<Planner> parts;
    private readonly bool tagged;

    internal Picture(PictureFormat[] formats, Planner plan)
        : this(formats, [plan], tagged: false)
    {
    }

    private Picture(PictureFormat[] formats, ImmutableList<Planner> parts, bool tagged)
    {
        this.formats = formats;
        this.parts = parts;
        this.tagged = tagged;
    }

    /// <summary>Measures one part of a picture. The allowance tells it when to stop reading a lazy sequence.</summary>
    internal delegate Either<Violation, Sketch> Planner(PictureBudget allowance);

    /// <summary>The picture in a format, ending with a newline.</summary>
    /// <returns>
    /// A refusal if the picture has no such format, or is too large for the budget. Nothing is drawn before that is
    /// known.
    /// </returns>
    public Either<Violation, string> Render(PictureFormat format, Budget budget = default) =>
        CheckHas(format).OrTry(() => PlanAndDraw(format, budget));

    /// <summary>This picture with another on its right, in the formats that both have other than DOT.</summary>
    public Picture Beside(Picture other)
    {
        ArgumentNullException.ThrowIfNull(other);
        PictureFormat[] shared = [.. formats.Intersect(other.formats).Where(format => format != PictureFormat.Dot)];
        return new(shared, parts.AddRange(other.parts), tagged || other.tagged);
    }

    /// <summary>A copy of this picture whose SVG also says which parts stand for which vertex.</summary>
    /// <remarks>
    /// A vertex's ring, column, row or step has the attribute <c>data-top</c> or <c>data-bottom</c>. That holds the
    /// vertex's number in the configuration that the object stands for, which for an unlabelled shape is sorted.
    /// </remarks>
    public Picture WithVertexTags() => new(formats, parts, tagged: true);

    private string Draw(List<Sketch> sketches, PictureFormat format) => format switch
    {
        PictureFormat.Text => TextBlock.Row(TextBlock.Gap, sketches.Select(sketch => sketch.Text!())).ToString(),
        PictureFormat.Svg => new Svg(tagged).Render(SideBySide(sketches)),
        PictureFormat.Tikz => Tikz.Render(SideBySide(sketches)),
        _ => sketches[0].Dot!(),
    };

    private static Scene SideBySide(List<Sketch> sketches) =>
        Scene.Row(Scene.Gap, sketches.Select(sketch => sketch.Scene()));

    private Either<Violation, string> PlanAndDraw(PictureFormat format, Budget budget)
    {
        PictureBudget allowance = new(format, budget);
        List<Sketch> sketches = [];
        PictureSize size = default;
        foreach (Planner plan in parts)
        {
            if (!plan(allowance).TryGet(out Sketch? sketch, out Violation? refusal))
                return refusal;
            sketches.Add(sketch);
            size += sketch.Size;
        }
        return allowance.Check(size).OrElse(() => Draw(sketches, format));
    }

    private Violation? CheckHas(PictureFormat format)
    {
        if (Array.IndexOf(formats, format) >= 0)
            return null;
        string wanted = PictureBudget.Name(format);
        string offered = string.Join(", ", formats.Select(PictureBudget.Name));
        return Violation.Of(Condition.InRange, "format", $"this picture has no {wanted} format; it has {offered}");
    }
}
