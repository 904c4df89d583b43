namespace Sandpile.Explorer;

/// <summary>A picture as SVG, and the measures that the page reads off it. They stay text, for CSS to use.</summary>
public sealed record TaggedSvg(string Markup)
{
    /// <summary>The picture's width and height, as CSS variables.</summary>
    public string Size
    {
        get
        {
            string[] box = Attribute(Markup, "viewBox").Split(' ');
            return $"--width:{box[2]};--height:{box[3]}";
        }
    }

    public static TaggedSvg Of(Picture picture) => new(picture.WithVertexTags().Render(PictureFormat.Svg).OrThrow());

    /// <summary>The attribute that marks the parts which stand for a vertex.</summary>
    public static string Tag(Vertex vertex) =>
        FormattableString.Invariant($"data-{(vertex.IsTop ? "top" : "bottom")}=\"{vertex.Number}\"");

    /// <summary>Where a graph has a vertex, as CSS variables.</summary>
    public string PlaceOf(Vertex vertex) => PlaceOf(Tag(vertex));

    public string PlaceOfSink() => PlaceOf("class=\"sink\"");

    private string PlaceOf(string attribute)
    {
        int tag = Markup.LastIndexOf(attribute, StringComparison.Ordinal);
        string ring = Markup[Markup.LastIndexOf('<', tag)..Markup.IndexOf('>', tag)];
        return $"--x:{Of("x")};--y:{Of("y")};--w:{Of("width")};--h:{Of("height")}";

        string Of(string name) => Attribute(ring, name);
    }

    private static string Attribute(string markup, string name)
    {
        string opening = $" {name}=\"";
        int start = markup.IndexOf(opening, StringComparison.Ordinal) + opening.Length;
        return markup[start..markup.IndexOf('"', start)];
    }
}
