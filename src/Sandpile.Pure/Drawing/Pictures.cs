using System.Numerics;

namespace Sandpile.Pure;

/// <summary>The pictures of the paper, for any object. Making one is cheap: the work is in <see cref="Picture.Render"/>.</summary>
public static class Pictures
{
    /// <summary>A configuration on its graph (Figure 1). The sink is a square; an unstable vertex is blue, or bracketed in text.</summary>
    public static Picture Of(Configuration c) => Shape(_ => GraphPicture.Of(c));

    /// <summary>A Ferrers diagram. A dot stands for an empty row.</summary>
    public static Picture Of(FerrersDiagram d) => Shape(_ => FerrersPicture.Of(d));

    /// <summary>The two diagrams of a pair.</summary>
    public static Picture Of<TModel>(FerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => FerrersPicture.Pair(pair, [], []));

    /// <summary>The two diagrams, with the columns of the first and the rows of the second labelled (Remark 3.5).</summary>
    public static Picture Of<TModel>(LabelledFerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => FerrersPicture.Pair(pair.Pair, pair.ColumnLabels, pair.RowLabels));

    /// <summary>A polyomino with its upper path U and its lower path L (Figure 7).</summary>
    public static Picture Of(Polyomino p) => Shape(_ => PolyominoPicture.Of(p));

    /// <summary>A Motzkin path with its steps labelled (Figure 9).</summary>
    public static Picture Of(MotzkinPath p) => Shape(_ => MotzkinPicture.Of(p));

    /// <summary>A DAG in columns by level (Figures 4 and 6). A Shift is blue and dashed, an Add red and solid. It has DOT, and no text.</summary>
    public static Picture Of<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        ArgumentNullException.ThrowIfNull(dag);
        return new([PictureFormat.Svg, PictureFormat.Tikz, PictureFormat.Dot], _ => DagPicture.Of(dag));
    }

    /// <summary>The moves from the first diagram to the second (Figures 3 and 5), on as many rows as they need.</summary>
    public static Picture Moves<TModel>(FerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => MovesPicture.Of(pair, [], []));

    /// <summary>The moves, with column labels on the first diagram and row labels on the last.</summary>
    public static Picture Moves<TModel>(LabelledFerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => MovesPicture.Of(pair.Pair, pair.ColumnLabels, pair.RowLabels));

    /// <summary>
    /// Topplings one after another (Figures 1 and 2). An edge is green if a grain is sent along it, and red
    /// and dashed if the grain is kept; text shows an arrow or a cross.
    /// </summary>
    /// <remarks>Each rendering reads the topplings once, as far as the budget allows, and refuses one that does not follow from the last.</remarks>
    public static Picture Trace(Configuration start, IEnumerable<Toppling> topplings)
    {
        ArgumentNullException.ThrowIfNull(topplings);
        return Shape(allowance => TracePicture.Of(start, topplings, allowance));
    }

    /// <summary>A bar for each level from the lowest to the highest, or for each run of levels where there are more than 40.</summary>
    /// <remarks>Counts for the same level add up, and a negative count is refused. Counts of more than 20 digits are shown rounded.</remarks>
    public static Picture Histogram(IEnumerable<KeyValuePair<long, BigInteger>> countsByLevel)
    {
        ArgumentNullException.ThrowIfNull(countsByLevel);
        return Shape(_ => HistogramPicture.Of(countsByLevel));
    }

    /// <summary>
    /// A configuration's graph beside the shapes of its sorted form: the Ferrers pair if it is recurrent in the
    /// stochastic model, and the polyomino and Motzkin path if in the abelian. Text has the graph only if there are no shapes.
    /// </summary>
    /// <remarks>Text is at most 100 columns wide and is never refused: a shape that is too large for it is summarised in a line.</remarks>
    public static Picture Overview(Configuration c) => Shape(allowance => OverviewPicture.Of(c, allowance.Format));

    private static Picture Shape(Picture.Planner plan) => new([PictureFormat.Text, PictureFormat.Svg, PictureFormat.Tikz], plan);
}
