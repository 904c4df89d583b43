namespace Sandpile.Pure;

/// <summary>Ψ of the sorted configuration, with each column and row labelled by the vertex that it came from.</summary>
internal static class LabelledPsi<TModel>
    where TModel : IModel
{
    public static Iso<Recurrent<TModel>, LabelledFerrersPair<TModel>> Map { get; } =
        Iso.Create<Recurrent<TModel>, LabelledFerrersPair<TModel>>("LabelledΨ", Label, Unlabel);

    private static LabelledFerrersPair<TModel> Label(Recurrent<TModel> c)
    {
        int[] columnLabels = Counting.Ranking(c.Top.AsSpan(), c.N - 1);
        int[] rowLabels = Counting.Ranking(c.Bottom.AsSpan(), c.M);
        ImmutableArray<int> rows = ImmutableArray.CreateRange(rowLabels.Freeze(), (label, bottom) => bottom[label - 1], c.Bottom);
        return new(new(new(c.Stable.K()), new(rows)), columnLabels.Freeze(), rowLabels.Freeze());
    }

    private static Recurrent<TModel> Unlabel(LabelledFerrersPair<TModel> labelled)
    {
        using Scratch borderHeights = new(labelled.M, stackalloc int[Scratch.Small]);
        Counting.AtMost(labelled.Pair.First.Rows.AsSpan(), borderHeights.Span);
        return new(new(Scatter(borderHeights.Span, labelled.ColumnLabels), Scatter(labelled.Pair.Second.Rows.AsSpan(), labelled.RowLabels)));
    }

    private static ImmutableArray<int> Scatter(ReadOnlySpan<int> sorted, ImmutableArray<int> labels)
    {
        int[] heights = new int[sorted.Length];
        for (int i = 0; i < sorted.Length; i++)
            heights[labels[i] - 1] = sorted[i];
        return heights.Freeze();
    }
}

public sealed partial class Abelian
{
    /// <summary>Ψ for unsorted configurations, onto the labelled strongly compatible pairs (Remark 3.5).</summary>
    public static Iso<Recurrent<Abelian>, LabelledFerrersPair<Abelian>> LabelledPsi => LabelledPsi<Abelian>.Map;
}

public sealed partial class Stochastic
{
    /// <summary>Ψ for unsorted configurations, onto the labelled compatible pairs (Remark 3.5).</summary>
    public static Iso<Recurrent<Stochastic>, LabelledFerrersPair<Stochastic>> LabelledPsi => LabelledPsi<Stochastic>.Map;
}
