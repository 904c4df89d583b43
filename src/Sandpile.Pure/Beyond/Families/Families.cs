namespace Sandpile.Pure;

/// <summary>
/// The families of the paper. Each is listed from its own definition, in constant memory, in the
/// lexicographic order of its printed parts from left to right.
/// </summary>
/// <example><code><![CDATA[
/// foreach (DyckWord word in Families.DyckWords.Enumerate(size: 3).OrThrow())
///     Console.WriteLine(word);
/// ]]></code></example>
public static partial class Families
{
    /// <summary>The stable configurations, by top and then by bottom.</summary>
    public static Family<StableConfiguration> Stable { get; } =
        new("stable configurations", ConfigurationFamilies.Stable(sorted: false));

    /// <summary>The sorted stable configurations, by top and then by bottom.</summary>
    public static Family<StableConfiguration> SortedStable { get; } =
        new("sorted stable configurations", ConfigurationFamilies.Stable(sorted: true));

    /// <summary>The diagrams with n rows and exactly m columns, by rows from the bottom.</summary>
    public static Family<FerrersDiagram> FerrersDiagrams { get; } =
        new("Ferrers diagrams", FerrersFamilies.Diagrams(full: true));

    /// <summary>The diagrams with n rows and at most m columns, by rows from the bottom.</summary>
    public static Family<FerrersDiagram> FerrersDiagramsAtMost { get; } =
        new("Ferrers diagrams of at most m columns", FerrersFamilies.Diagrams(full: false));

    /// <summary>The polyominoes of width m+1 and height n, by upper and then by lower path, with N before E.</summary>
    public static Family<Polyomino> Polyominoes { get; } = new(
        "polyominoes",
        SortedRecurrent<Abelian>()
            .Counterpart(DirectShapes.Polyomino, Membership.IsPolyomino, PathFamilies.Polyominoes)
            .RankedBy(new PolyominoRanks()));

    /// <summary>The labelled Motzkin paths of m+n-1 steps, m of them U or H^E, in the order D, H^N, H^E, U.</summary>
    public static Family<MotzkinPath> MotzkinPaths { get; } = new(
        "Motzkin paths",
        SortedRecurrent<Abelian>()
            .Counterpart(DirectShapes.MotzkinPath, Membership.IsMotzkinPath, PathFamilies.MotzkinPaths)
            .RankedBy(new MotzkinRanks()));

    /// <summary>The Dyck words with m ones in even places and n in odd ones, with 0 before 1.</summary>
    public static Family<DyckWord> DyckWords { get; } = new(
        "Dyck words",
        MotzkinPaths
            .Counterpart(DirectShapes.DyckWord, Membership.IsDyckWord, PathFamilies.DyckWords)
            .RankedBy(new DyckRanks()));

    /// <summary>The recurrent configurations of a model, by top and then by bottom.</summary>
    public static Family<Recurrent<TModel>> Recurrent<TModel>()
        where TModel : IModel => new(
            $"{TModel.Name} recurrent configurations",
            ConfigurationFamilies.Recurrent<TModel, Recurrent<TModel>>(sorted: false, c => new(c), c => c.Stable));

    /// <summary>The sorted recurrent configurations of a model, by top and then by bottom.</summary>
    public static Family<SortedRecurrent<TModel>> SortedRecurrent<TModel>()
        where TModel : IModel => new(
            $"sorted {TModel.Name} recurrent configurations",
            ConfigurationFamilies.Recurrent<TModel, SortedRecurrent<TModel>>(sorted: true, c => new(c), c => c.Stable));

    /// <summary>The Ferrers pairs of a model, by first and then by second diagram.</summary>
    public static Family<FerrersPair<TModel>> FerrersPairs<TModel>()
        where TModel : IModel => new(
            $"{TModel.Name} Ferrers pairs",
            SortedRecurrent<TModel>().Counterpart(DirectShapes.Pair, Membership.IsPair, FerrersFamilies.Pairs<TModel>));

    /// <summary>The labelled Ferrers pairs of a model, by pair, then by column labels, then by row labels.</summary>
    public static Family<LabelledFerrersPair<TModel>> LabelledFerrersPairs<TModel>()
        where TModel : IModel => new(
            $"labelled {TModel.Name} Ferrers pairs",
            Recurrent<TModel>()
                .Counterpart(
                    DirectShapes.LabelledPair, Membership.IsLabelledPair, FerrersFamilies.LabelledPairs<TModel>));

    /// <summary>
    /// A family in bijection with another. It borrows the count and the random choices, but never calls the
    /// bijection, so that a law about that can fail. The tests tie the count to the listing.
    /// </summary>
    internal static FamilyRules<B> Counterpart<A, B>(
        this Family<A> twin,
        Func<A, B> image,
        Func<int, int, B, bool> contains,
        Func<int, int, IEnumerable<IEnumerable<B>>> blocks)
    {
        FamilyRules<A> borrowed = twin.Rules;
        return new(contains, blocks, borrowed.Estimate, borrowed.Count, (m, n, _) => twin.Sample(m, n).Select(image));
    }
}
