using System.Numerics;

namespace Sandpile.Pure;

/// <summary>The pictures of the paper, for any object. The work waits for <see cref="Picture.Render"/>.</summary>
/// <example><code><![CDATA[
/// Console.WriteLine(Pictures.Of(Polyomino.Parse("NENE|EENN")).Render(PictureFormat.Text).OrThrow());
/// ]]></code></example>
public static class Pictures
{
    /// <summary>A configuration on its graph (Figure 1).</summary>
    /// <remarks>The sink is a square. An unstable vertex is blue, or bracketed in text.</remarks>
    public static Picture Of(Configuration c) => Shape(_ => GraphPicture.Of(c));

    /// <summary>A Ferrers diagram. A dot stands for an empty row.</summary>
    public static Picture Of(FerrersDiagram d) => Shape(_ => FerrersPicture.Of(d));

    /// <summary>The two diagrams of a pair.</summary>
    public static Picture Of<TModel>(FerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => FerrersPicture.Pair(pair, [], []));

    /// <summary>Both diagrams, with labels on the columns of the first and rows of the second (Remark 3.5).</summary>
    public static Picture Of<TModel>(LabelledFerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => FerrersPicture.Pair(pair.Pair, pair.ColumnLabels, pair.RowLabels));

    /// <summary>A polyomino with its upper path U and its lower path L (Figure 7).</summary>
    public static Picture Of(Polyomino p) => Shape(_ => PolyominoPicture.Of(p));

    /// <summary>A Motzkin path with its steps labelled (Figure 9).</summary>
    public static Picture Of(MotzkinPath p) => Shape(_ => MotzkinPicture.Of(p));

    /// <summary>A Dyck word as a path, which goes up for each 1 and down for each 0.</summary>
    public static Picture Of(DyckWord word) => Shape(_ => DyckPicture.Of(word));

    /// <summary>A DAG in columns by level (Figures 4 and 6). It has DOT, and no text.</summary>
    /// <remarks>A Shift is blue and dashed, and an Add red and solid.</remarks>
    public static Picture Of<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        ArgumentNullException.ThrowIfNull(dag);
        return new([PictureFormat.Svg, PictureFormat.Tikz, PictureFormat.Dot], _ => DagPicture.Of(dag));
    }

    /// <summary>The moves from the first diagram to the second (Figures 3 and 5), on as many rows as needed.</summary>
    public static Picture Moves<TModel>(FerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => MovesPicture.Of(pair, [], []));

    /// <summary>The moves, with column labels on the first diagram and row labels on the last.</summary>
    public static Picture Moves<TModel>(LabelledFerrersPair<TModel> pair)
        where TModel : IModel => Shape(_ => MovesPicture.Of(pair.Pair, pair.ColumnLabels, pair.RowLabels));

    /// <summary>
    /// Topplings one after another (Figures 1 and 2). An edge is green if a grain is sent along it, and red
    /// and dashed if the grain is kept; text shows an arrow or a cross.
    /// </summary>
    /// <remarks>
    /// Each rendering reads the topplings once, as far as the budget allows, and refuses one that does not follow
    /// from the last.
    /// </remarks>
    public static Picture Trace(Configuration start, IEnumerable<Toppling> topplings)
    {
        ArgumentNullException.ThrowIfNull(topplings);
        return Shape(allowance => TracePicture.Of(start, topplings, allowance));
    }

    /// <summary>The histogram whose label is "level".</summary>
    public static Picture Histogram(IEnumerable<KeyValuePair<long, BigInteger>> countsByLevel)
    {
        ArgumentNullException.ThrowIfNull(countsByLevel);
        return Histogram(countsByLevel, "level");
    }

    /// <summary>A bar for each value from the lowest to the highest, or for each run where there are over 40.</summary>
    /// <param name="counts">How often a statistic has each value. Counts for the same value add up.</param>
    /// <param name="label">The statistic's name: one line of plain text, of at most 100 characters.</param>
    /// <remarks>A negative count is refused. Counts of more than 20 digits are shown rounded.</remarks>
    public static Picture Histogram(IEnumerable<KeyValuePair<long, BigInteger>> counts, string label)
    {
        ArgumentNullException.ThrowIfNull(counts);
        ArgumentNullException.ThrowIfNull(label);
        return Shape(_ => HistogramPicture.Of(counts, label));
    }

    /// <summary>
    /// A configuration's graph beside the shapes of its sorted form: the Ferrers pair if it is recurrent in the
    /// stochastic model, and the polyomino and Motzkin path if in the abelian.
    /// </summary>
    /// <remarks>
    /// Text has the graph only if there are no shapes. It is at most 100 columns wide and is never refused: a shape
    /// that is too large for it is summarised in a line.
    /// </remarks>
    public static Picture Overview(Configuration c) => Shape(allowance => OverviewPicture.Of(c, allowance.Format));

    private static Picture Shape(Picture.Planner plan) =>
        new([PictureFormat.Text, PictureFormat.Svg, PictureFormat.Tikz], plan);
}
