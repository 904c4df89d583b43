using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>Makes the shapes that samplers and generators give, without calling a bijection.</summary>
/// <remarks>
/// A map that made its own test cases would never meet a value that it misses. So this file repeats on purpose what
/// the bijections do. It reads a sorted configuration as two words of m+n-1 steps: in the upper each top vertex is an
/// east step, and in the lower each bottom vertex but the last is a north step.
/// </remarks>
internal static class DirectShapes
{
    // The bits of a Motzkin step, and of a lattice step.
    private const int UpperNorth = 0b01;
    private const int LowerEast = 0b10;
    private const int East = 0b1;

    public static Polyomino Polyomino(SortedRecurrent<Abelian> c)
    {
        LatticeStep[] upper = [LatticeStep.North, .. Upper(c.Stable), LatticeStep.East];
        LatticeStep[] lower = [LatticeStep.East, .. Lower(c.Stable), LatticeStep.North];
        return new(upper, lower, c.M);
    }

    public static MotzkinPath MotzkinPath(SortedRecurrent<Abelian> c)
    {
        LatticeStep[] upper = Upper(c.Stable);
        LatticeStep[] lower = Lower(c.Stable);
        MotzkinStep[] steps = new MotzkinStep[upper.Length];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = Step(upper[i] == LatticeStep.North, lower[i] == LatticeStep.North);
        return new(steps, c.M);
    }

    public static DyckWord DyckWord(MotzkinPath path)
    {
        bool[] letters = new bool[(2 * path.Steps.Length) + 2];
        letters[0] = true;
        for (int i = 0; i < path.Steps.Length; i++)
        {
            letters[(2 * i) + 1] = ((int)path.Steps[i] & LowerEast) != 0;
            letters[(2 * i) + 2] = ((int)path.Steps[i] & UpperNorth) != 0;
        }
        return new(letters, path.M);
    }

    public static StableConfiguration Configuration(MotzkinPath path)
    {
        ReadOnlySpan<byte> steps = MemoryMarshal.AsBytes(path.Steps.AsSpan());
        return new(CountsBefore(steps, UpperNorth, path.M), CountsBefore(steps, LowerEast, path.N));
    }

    public static FerrersPair<TModel> Pair<TModel>(SortedRecurrent<TModel> c)
        where TModel : IModel
    {
        ReadOnlySpan<LatticeStep> upper = Upper(c.Stable);
        ImmutableArray<int> k = CountsBefore(MemoryMarshal.AsBytes(upper), East, c.N);
        return new(new(k), new(c.Bottom));
    }

    public static LabelledFerrersPair<TModel> LabelledPair<TModel>(Recurrent<TModel> c)
        where TModel : IModel
    {
        int[] columnLabels = Counting.Ranking(c.Top.AsSpan(), c.N - 1);
        int[] rowLabels = Counting.Ranking(c.Bottom.AsSpan(), c.M);
        return new(Pair(c.Sorted()), columnLabels.Freeze(), rowLabels.Freeze());
    }

    public static ParkingConfiguration Parking(Recurrent<Abelian> c)
    {
        ImmutableArray<int> top = ImmutableArray.CreateRange(c.Top, height => c.N - 1 - height);
        ImmutableArray<int> bottom = ImmutableArray.CreateRange(c.Bottom, height => c.M - height);
        return new(new(top, bottom));
    }

    public static MotzkinStep Step(bool upperNorth, bool lowerNorth) =>
        (MotzkinStep)((UpperNorth * (upperNorth ? 1 : 0)) | (LowerEast * (lowerNorth ? 0 : 1)));

    private static LatticeStep[] Upper(StableConfiguration c) =>
        Word(c.Top.AsSpan(), c.N - 1, vertex: LatticeStep.East, grain: LatticeStep.North);

    private static LatticeStep[] Lower(StableConfiguration c) =>
        Word(c.Bottom.AsSpan()[..^1], c.M, vertex: LatticeStep.North, grain: LatticeStep.East);

    private static LatticeStep[] Word(ReadOnlySpan<int> heights, int max, LatticeStep vertex, LatticeStep grain)
    {
        LatticeStep[] word = new LatticeStep[heights.Length + max];
        Array.Fill(word, grain);
        for (int i = 0; i < heights.Length; i++)
            word[heights[i] + i] = vertex;
        return word;
    }

    // For each letter that lacks a bit, and then for the end of the word: how many letters before it have the bit.
    // An entry is written again and again until its letter comes, which saves a branch on random data.
    private static ImmutableArray<int> CountsBefore(ReadOnlySpan<byte> word, int bit, int length)
    {
        int[] counts = new int[length];
        for (int at = 0, lacking = 0; lacking < length; at++)
        {
            counts[lacking] = at - lacking;
            lacking += at == word.Length ? 1 : ((word[at] & bit) == 0 ? 1 : 0);
        }
        return counts.Freeze();
    }
}
