namespace Sandpile.Pure;

/// <summary>A vertex other than the sink, by name. A function that takes one checks that the graph has it.</summary>
public readonly partial record struct Vertex
{
    private readonly int offset;

    private Vertex(bool isTop, int number)
    {
        IsTop = isTop;
        offset = number - 1;
    }

    /// <summary>Whether the vertex is on the sink's side.</summary>
    public bool IsTop { get; }

    /// <summary>Its number on its side, from 1.</summary>
    public int Number => offset + 1;

    /// <summary>The top vertex with this number, from 1.</summary>
    public static Vertex Top(int number) => new(true, number);

    /// <summary>The bottom vertex with this number, from 1.</summary>
    public static Vertex Bottom(int number) => new(false, number);

    /// <summary>The vertex in words, such as <c>top vertex 1</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{(IsTop ? "top" : "bottom")} vertex {Number}");

    /// <summary>The vertex at a place, from 0, in the list of all m top vertices and then the bottom ones.</summary>
    internal static Vertex AtIndex(int index, int m) => index < m ? Top(index + 1) : Bottom(index - m + 1);

    internal int Index(int m) => IsTop ? offset : m + offset;
}
