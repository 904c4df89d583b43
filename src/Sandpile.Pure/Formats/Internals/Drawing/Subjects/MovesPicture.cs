namespace Sandpile.Pure;

/// <summary>A diagram and an arrow for each move of a Ferrers pair, and then the second diagram.</summary>
internal static class MovesPicture
{
    private const double Gap = 12;
    private const double ArrowMarks = 3 * PictureSize.PerLabel;

    public static Sketch Of<TModel>(
        FerrersPair<TModel> pair,
        ImmutableArray<int> columnLabels,
        ImmutableArray<int> rowLabels)
        where TModel : IModel
    {
        // Each move fills a cell that only the second diagram has, so the moves are counted without being made.
        double moves = Enumerable.Range(0, pair.N).Sum(y => Math.Max(0L, pair.Second.Rows[y] - pair.First.Rows[y]));
        PictureSize frame = FerrersPicture.Size(pair.Second) + new PictureSize(pair.M, ArrowMarks, 0);
        return new(
            ((moves + 1) * frame) + FerrersPicture.LabelsSize(columnLabels, rowLabels),
            () => Scene.Flow(Gap, Frames().Select(ToScene)),
            () => TextBlock.Flow(1, Frames().Select(ToText)));

        IEnumerable<FerrersPicture> Frames()
        {
            FerrersPicture now = new(pair.First, pair.M) { IsFirst = true, ColumnLabels = columnLabels };
            foreach (Move move in pair.Moves())
            {
                yield return now with { Next = move };
                now = new(now.Diagram.Moved(move), pair.M) { Last = move };
            }
            yield return now with { IsSecond = true, RowLabels = rowLabels };
        }
    }

    private static Scene ToScene(FerrersPicture frame)
    {
        if (frame.Next is not { } move)
            return frame.ToScene();
        Scene arrow = Scene.Arrow(move.IsShift ? Ink.Shift : Ink.Add, Verb(move), Rows(move), frame.Unit * frame.N);
        return Scene.Row(Gap, [frame.ToScene(), arrow], align: 1);
    }

    private static TextBlock ToText(FerrersPicture frame) => frame.Next is { } move
        ? TextBlock.Row(1, [frame.ToText(), TextBlock.Arrow(Verb(move), Rows(move), (2 * frame.N) + 1)])
        : frame.ToText();

    private static string Verb(Move move) => move.IsShift ? "Shift" : "Add";

    private static string Rows(Move move) =>
        move.FromRow is { } from ? $"{Mark.Number(from)}→{Mark.Number(move.ToRow)}" : Mark.Number(move.ToRow);
}
