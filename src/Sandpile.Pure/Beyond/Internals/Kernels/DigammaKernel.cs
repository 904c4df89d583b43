using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

/// <summary>Digamma in O(m+n), with a cursor for each level in place of a pass for each.</summary>
/// <remarks>
/// Walk the image's interleaved paths backwards. The steps that it takes from height k+1 are, in order, the
/// boundary's steps labelled k and k+1, with north and east exchanged. Those lie side by side on the boundary,
/// after as many steps as there are labels below k. So the walk takes the next of them whenever it is at k+1.
/// </remarks>
internal static class DigammaKernel
{
    public static Polyomino To(Polyomino p)
    {
        ReadOnlySpan<LatticeStep> upper = p.Upper.AsSpan();
        ReadOnlySpan<LatticeStep> lower = p.Lower.AsSpan();
        using Scratch scratch = new(upper.Length + 2, stackalloc int[Scratch.Small]);
        Span<int> next = scratch.Span;
        CountRunsBelow(p, next);

        LatticeStep[] imageUpper = new LatticeStep[upper.Length];
        LatticeStep[] imageLower = new LatticeStep[upper.Length];
        for (int i = upper.Length - 1, k = 0; i > 0; i--)
        {
            int upperRises = upper[next[k]++].NorthBit();
            imageUpper[i] = LatticePath.EastIf(upperRises);
            k += (2 * upperRises) - 1;

            int lowerRises = lower[next[k]++].EastBit();
            imageLower[i - 1] = LatticePath.NorthIf(lowerRises);
            k += (2 * lowerRises) - 1;
        }
        imageUpper[0] = North;
        imageLower[^1] = North;
        return new(imageUpper, imageLower, p.N - 1);
    }

    public static Polyomino From(Polyomino image)
    {
        ReadOnlySpan<LatticeStep> imageUpper = image.Upper.AsSpan();
        ReadOnlySpan<LatticeStep> imageLower = image.Lower.AsSpan();
        using Scratch scratch = new(imageUpper.Length + 2, stackalloc int[Scratch.Small]);
        Span<int> next = scratch.Span;
        CountLettersBelow(imageUpper, imageLower, next);

        LatticeStep[] upper = new LatticeStep[imageUpper.Length];
        LatticeStep[] lower = new LatticeStep[imageUpper.Length];
        for (int i = upper.Length - 1, k = 0; i > 0; i--)
        {
            int upperRises = imageUpper[i].EastBit();
            upper[next[k]++] = LatticePath.NorthIf(upperRises);
            k += (2 * upperRises) - 1;

            int lowerRises = imageLower[i - 1].NorthBit();
            lower[next[k]++] = LatticePath.EastIf(lowerRises);
            k += (2 * lowerRises) - 1;
        }
        upper[next[0]] = East;
        lower[0] = East;
        return new(upper, lower, image.N - 1);
    }

    private static void CountRunsBelow(Polyomino p, Span<int> below)
    {
        BounceWalk walk = new(p);
        for (int k = 1; walk.StepsLeft > 0; k += 2)
        {
            below[k] = walk.StepsTaken;
            walk.RunNorth();
            below[k + 1] = walk.StepsTaken;
            walk.RunEast();
        }
    }

    private static void CountLettersBelow(
        ReadOnlySpan<LatticeStep> upper,
        ReadOnlySpan<LatticeStep> lower,
        Span<int> below)
    {
        for (int i = 0, height = 0; i < 2 * upper.Length; i++)
        {
            int up = int.IsEvenInteger(i) ? upper[i / 2].NorthBit() : lower[i / 2].EastBit();
            below[height + 1] += up;
            height += (2 * up) - 1;
        }
        for (int k = 1; k < below.Length; k++)
            below[k] += below[k - 1];
    }
}
