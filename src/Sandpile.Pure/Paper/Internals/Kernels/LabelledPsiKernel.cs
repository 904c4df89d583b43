namespace Sandpile.Pure;

/// <summary>Labelled Ψ by counting, and without the sorted configuration in between.</summary>
/// <remarks>A counting sort keeps equal heights in order, and k does not depend on the order of the top.</remarks>
internal static class LabelledPsiKernel
{
    public static LabelledFerrersPair<TModel> To<TModel>(Recurrent<TModel> c)
        where TModel : IModel
    {
        int[] columnLabels = Counting.Ranking(c.Top.AsSpan(), c.N - 1);
        int[] rowLabels = Counting.Ranking(c.Bottom.AsSpan(), c.M);
        FerrersDiagram first = new(c.Stable.K());
        FerrersDiagram second = new(Gather(c.Bottom.AsSpan(), rowLabels));
        return new(new FerrersPair<TModel>(first, second), columnLabels.Freeze(), rowLabels.Freeze());
    }

    public static Recurrent<TModel> From<TModel>(LabelledFerrersPair<TModel> labelled)
        where TModel : IModel
    {
        using Scratch sortedTop = new(labelled.M, stackalloc int[Scratch.Small]);
        Counting.AtMost(labelled.Pair.First.Rows.AsSpan(), sortedTop.Span);
        ImmutableArray<int> top = Scatter(sortedTop.Span, labelled.ColumnLabels.AsSpan());
        ImmutableArray<int> bottom = Scatter(labelled.Pair.Second.Rows.AsSpan(), labelled.RowLabels.AsSpan());
        return new(new StableConfiguration(top, bottom));
    }

    private static ImmutableArray<int> Gather(ReadOnlySpan<int> heights, ReadOnlySpan<int> labels)
    {
        int[] sorted = new int[heights.Length];
        for (int i = 0; i < sorted.Length; i++)
            sorted[i] = heights[labels[i] - 1];
        return sorted.Freeze();
    }

    private static ImmutableArray<int> Scatter(ReadOnlySpan<int> sorted, ReadOnlySpan<int> labels)
    {
        int[] heights = new int[sorted.Length];
        for (int i = 0; i < sorted.Length; i++)
            heights[labels[i] - 1] = sorted[i];
        return heights.Freeze();
    }
}
