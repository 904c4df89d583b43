using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>
/// A polyomino's bounce path. Go one step east. Then go north to the end of an east step of the upper path,
/// east to the end of a north step of the lower path, and so on to the corner.
/// </summary>
internal static class BouncePath
{
    /// <summary>For each step, the number of its run. The first step is run 0, so the even runs go east.</summary>
    public static IEnumerable<int> Labels(Polyomino p) =>
        RunLengths(p).SelectMany((length, run) => Enumerable.Repeat(run, length));

    private static IEnumerable<int> RunLengths(Polyomino p)
    {
        ImmutableArray<int> columnTops = [.. p.Upper.Places(East)];
        ImmutableArray<int> rowEnds = [.. p.Lower.Places(North)];

        Run Next(Run last) => last.Heading switch
        {
            East => new(North, Length: columnTops[last.X - 1] - last.Y, last.X, columnTops[last.X - 1]),
            _ => new(East, Length: rowEnds[last.Y - 1] - last.X, rowEnds[last.Y - 1], last.Y),
        };

        Run first = new(East, Length: 1, X: 1, Y: 0);
        return Sequences.Iterate(first, Next).Select(run => run.Length).TakeWhile(length => length > 0);
    }

    /// <summary>A straight piece of the path, which ends at (X, Y).</summary>
    private sealed record Run(LatticeStep Heading, int Length, int X, int Y);
}
