namespace Sandpile.Explorer;

/// <summary>Everything that can happen to the page. What a user types arrives as text, not yet read.</summary>
public abstract record Message
{
    private Message()
    {
    }

    public sealed record Open(string Address) : Message;

    public sealed record Enter(string Text) : Message;

    public sealed record DrawAtRandom(string M, string N) : Message;

    public sealed record Clear : Message;

    public sealed record Sort : Message;

    public sealed record AddGrain(Vertex Vertex) : Message;

    public sealed record Topple(Vertex Vertex) : Message;

    public sealed record ToppleNext : Message;

    public sealed record Stabilise : Message;

    public sealed record ApplyMap(string Route) : Message;

    public sealed record ChooseModel(bool IsStochastic) : Message;

    public sealed record ChooseP(string Text) : Message;

    public sealed record ChooseSeed(string Text) : Message;

    public sealed record ShowDag(bool IsShown) : Message;

    public sealed record ShowDiff(bool IsShown) : Message;

    public sealed record RunChain : Message;

    public sealed record Pause : Message;

    /// <summary>The shell's clock, which drives the chain.</summary>
    public sealed record Tick : Message;

    public sealed record Point(Vertex? Vertex) : Message;

    public sealed record Undo : Message;

    public sealed record Redo : Message;
}
