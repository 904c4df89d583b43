using static Sandpile.Pure.LatticeStep;

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// Digamma, of Aval et al. (arXiv:1301.4803), from size (m, n) to (n-1, m+1). The image's dinv is the area,
    /// and its area is the bounce.
    /// </summary>
    public static Iso<Polyomino, Polyomino> Digamma => Definition.Digamma;
}

file static class Definition
{
    public static Iso<Polyomino, Polyomino> Digamma { get; } = Iso
        .Create<Polyomino, Polyomino>("Digamma", GrowAreaWord, ReadOffPaths)
        .TunedBy(DigammaKernel.To, DigammaKernel.From);

    // Start from the word (0). For k = 0, 1, …, read the labels k and k+1 backwards along the upper path
    // (k even) or the lower (k odd), and put each block of k+1s straight after its k.
    private static Polyomino GrowAreaWord(Polyomino p)
    {
        ImmutableArray<int> runs = [.. BouncePath.Labels(p)];
        ImmutableArray<int> upper = Labelled(p.Upper, runs);
        ImmutableArray<int> lower = Labelled(p.Lower, runs);

        ImmutableArray<int> Grow(ImmutableArray<int> word, int k) =>
            word.WithBlocks(k, (int.IsEvenInteger(k) ? upper : lower).Backwards(k).BlocksAfter(k));

        return Polyomino.WithAreaWord(runs.Distinct().Aggregate(ImmutableArray.Create(0), Grow));
    }

    // A column or a row has the number of the run that crosses it, and a step that of its column or row.
    private static ImmutableArray<int> Labelled(ImmutableArray<LatticeStep> path, ImmutableArray<int> runs)
    {
        ImmutableArray<int> columns = [.. runs.Where(int.IsEvenInteger)];
        ImmutableArray<int> rows = [.. runs.Where(int.IsOddInteger)];
        return [.. path.Zip(path.Points(), (step, at) => step == East ? columns[at.X] : rows[at.Y])];
    }

    // The area word still holds every reading. An even label was an east step, and an odd one a north step.
    private static Polyomino ReadOffPaths(Polyomino image)
    {
        ImmutableArray<int> word = image.AreaWord();
        IEnumerable<int> levels = word.Distinct();
        IEnumerable<int> upper = levels.Where(int.IsEvenInteger).SelectMany(k => word.Backwards(k));
        IEnumerable<int> lower = levels.Where(int.IsOddInteger).SelectMany(k => word.Backwards(k)).Prepend(0);
        return new(upper.Select(Step), lower.Select(Step));
    }

    private static LatticeStep Step(int label) => int.IsEvenInteger(label) ? East : North;
}
