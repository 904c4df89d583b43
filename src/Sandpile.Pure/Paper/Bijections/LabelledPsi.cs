namespace Sandpile.Pure;

/// <summary>Ψ of the sorted configuration, with each column and row labelled by the vertex that it came from.</summary>
internal static class LabelledPsi<TModel>
    where TModel : IModel
{
    public static Iso<Recurrent<TModel>, LabelledFerrersPair<TModel>> Map { get; } = Iso
        .Create<Recurrent<TModel>, LabelledFerrersPair<TModel>>("LabelledΨ", Label, Unlabel)
        .TunedBy(LabelledPsiKernel.To, LabelledPsiKernel.From);

    private static LabelledFerrersPair<TModel> Label(Recurrent<TModel> c) => new(
        pair: Psi<TModel>.Map.To(c.Sorted()),
        columnLabels: [.. VerticesByHeight(c.Top)],
        rowLabels: [.. VerticesByHeight(c.Bottom)]);

    // Remark 3.5: columns of one height, and rows of one length, are labelled in increasing order.
    private static IEnumerable<int> VerticesByHeight(ImmutableArray<int> heights) =>
        from vertex in Enumerable.Range(1, heights.Length)
        orderby heights[vertex - 1], vertex
        select vertex;

    private static Recurrent<TModel> Unlabel(LabelledFerrersPair<TModel> labelled)
    {
        SortedRecurrent<TModel> sorted = Psi<TModel>.Map.From(labelled.Pair);
        return new(new StableConfiguration(
            top: [.. HeightsByVertex(sorted.Top, labelled.ColumnLabels)],
            bottom: [.. HeightsByVertex(sorted.Bottom, labelled.RowLabels)]));
    }

    private static IEnumerable<int> HeightsByVertex(ImmutableArray<int> heights, ImmutableArray<int> labels) =>
        from line in heights.Zip(labels, (height, label) => (height, label))
        orderby line.label
        select line.height;
}

public sealed partial class Abelian
{
    /// <summary>Ψ for unsorted configurations, onto the labelled strongly compatible pairs (Remark 3.5).</summary>
    public static Iso<Recurrent<Abelian>, LabelledFerrersPair<Abelian>> LabelledPsi => LabelledPsi<Abelian>.Map;
}

public sealed partial class Stochastic
{
    /// <summary>Ψ for unsorted configurations, onto the labelled compatible pairs (Remark 3.5).</summary>
    public static Iso<Recurrent<Stochastic>, LabelledFerrersPair<Stochastic>> LabelledPsi =>
        LabelledPsi<Stochastic>.Map;
}
