namespace Sandpile.Pure;

/// <summary>What a <see cref="Picture"/> is rendered as.</summary>
public enum PictureFormat
{
    /// <summary>Plain Unicode for a terminal, with no colour codes. Every picture but a DAG has it.</summary>
    Text,

    /// <summary>An SVG document. It paints its own light background, so it reads on a dark page too.</summary>
    Svg,

    /// <summary>One <c>tikzpicture</c>, in ASCII, that needs only <c>\usepackage{tikz}</c>.</summary>
    Tikz,

    /// <summary>A Graphviz digraph. Only a DAG has it.</summary>
    Dot,
}
