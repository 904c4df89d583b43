namespace Sandpile.Pure;

/// <summary>An edge of a <see cref="FerrersDag{TModel}"/>: one legal move.</summary>
public readonly partial record struct FerrersEdge
{
    internal FerrersEdge(FerrersDiagram from, Move move)
    {
        From = from;
        Move = move;
    }

    /// <summary>The diagram before the move.</summary>
    public FerrersDiagram From { get; }

    /// <summary>The move that leads from the one diagram to the other.</summary>
    public Move Move { get; }

    /// <summary>The diagram after the move.</summary>
    public FerrersDiagram To => From.Moved(Move);
}
