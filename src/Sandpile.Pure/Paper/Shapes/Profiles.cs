using static Sandpile.Pure.LatticeStep;
using static Sandpile.Pure.MotzkinStep;

namespace Sandpile.Pure;

// The lists of numbers that the paper reads off a shape. Each has a class, so that it is built only if it is used.

/// <summary>Remark 3.4: the heights of the east steps along a diagram's south-east border.</summary>
internal static class BorderProfile
{
    public static Tuned<FerrersDiagram, ImmutableArray<int>> Heights { get; } =
        Defined.As<FerrersDiagram, ImmutableArray<int>>(OfEastSteps).TunedBy(HeightKernels.BorderHeights);

    private static ImmutableArray<int> OfEastSteps(FerrersDiagram diagram) => [.. diagram.Border().Places(East)];
}

/// <summary>Section 4.4: the height of a Motzkin path at each of its points.</summary>
internal static class MotzkinProfile
{
    public static Tuned<MotzkinPath, ImmutableArray<int>> Heights { get; } =
        Defined.As<MotzkinPath, ImmutableArray<int>>(AtEachPoint).TunedBy(HeightKernels.MotzkinHeights);

    private static ImmutableArray<int> AtEachPoint(MotzkinPath w) => [.. w.Steps.Running(0, HeightAfter)];

    private static int HeightAfter(int height, MotzkinStep step) => step switch
    {
        Up => height + 1,
        Down => height - 1,
        _ => height,
    };
}

/// <summary>Section 4.4: how far apart a polyomino's paths are after i steps, when both are on x + y = i.</summary>
internal static class DiagonalProfile
{
    public static Tuned<Polyomino, ImmutableArray<int>> Distances { get; } =
        Defined.As<Polyomino, ImmutableArray<int>>(BetweenTheEnds).TunedBy(HeightKernels.DiagonalDistances);

    private static ImmutableArray<int> BetweenTheEnds(Polyomino p) =>
        [.. p.Upper.Points().Zip(p.Lower.Points(), (upper, lower) => lower.X - upper.X).Skip(1).SkipLast(1)];
}
