using LanguageExt;

namespace Sandpile.Explorer;

/// <summary>One picture of a panel, with the sign that stands before it and the name under it.</summary>
public sealed record Frame(Picture Picture, string Sign = "", string Name = "")
{
    public TaggedSvg Svg { get; } = TaggedSvg.Of(Picture);
}

/// <summary>One view of the board: pictures of the library's with their notation, or why there are none.</summary>
/// <param name="Name">Names it to the style sheet and the glossary, and names the files that it is saved in.</param>
/// <param name="Title">Its heading.</param>
public sealed record Panel(string Name, string Title)
{
    /// <summary>The bijection that leads here from the panel before, if one does.</summary>
    public string? Arrow { get; init; }

    public ImmutableArray<Frame> Frames { get; init; } = [];

    /// <summary>The frames side by side, for saving.</summary>
    public Picture? Picture =>
        Frames.IsEmpty ? null : Frames.Select(frame => frame.Picture).Aggregate((left, right) => left.Beside(right));

    public TaggedSvg? Svg => Frames.FirstOrDefault()?.Svg;

    public string Notation { get; init; } = "";

    public string Remark { get; init; } = "";

    public Panel Showing(Picture picture, string notation = "") =>
        this with { Frames = [new(picture)], Notation = notation };

    public Panel Showing<T>(Either<Violation, T> image, Func<Panel, T, Panel> show, string? whyNot = null) =>
        image.Match(
            Right: value => show(this, value),
            Left: refusal => this with { Remark = whyNot ?? $"No picture: {refusal.Message}." });
}
