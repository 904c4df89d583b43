namespace Sandpile.Cli;

/// <summary>An object and its value, as text. <see cref="ItemReader"/> parses either.</summary>
internal sealed record Pair(Line Object, Line Value)
{
    public long Number => Object.Number;

    /// <summary>The two parts of a line from <see cref="PairReader"/>. A fault in either throws.</summary>
    public static Pair Of(Line line) => new(Sound(line), Sound(line.Value!));

    private static Line Sound(Line line) =>
        line.Fault is { } fault ? throw new ViolationException(line.Locate(fault)) : line;
}
