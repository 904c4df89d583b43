namespace Sandpile.Explorer;

/// <summary>The panels that only some boards have. Null stands for one that this board lacks.</summary>
public static class ExtraPanels
{
    private const int TopplingsDrawn = 3;

    // Each move is drawn as a whole diagram, so the larger the diagrams, the fewer of them are drawn.
    private const int MostCellsOfMoves = 250;

    public static ImmutableArray<Panel> Of(Board board)
    {
        Panel?[] panels = board.Chain is { } run
            ? [Levels(run), Dag(board), Diff(board)]
            : [Topplings(board), Map(board.Mapping), Dag(board), Diff(board), Sorted(board.Pile), Moves(board.Pile)];
        return [.. panels.OfType<Panel>()];
    }

    private static Panel Levels(LevelTally run) =>
        new Panel("levels", $"Levels in {Captions.Count(run.Steps, "step")}").Showing(Pictures.Histogram(run.Levels));

    private static Panel? Topplings(Board board)
    {
        if (board.Topplings.TakeLast(TopplingsDrawn).ToArray() is not [Toppling first, ..] drawn)
            return null;
        Panel panel = new("topplings", Captions.Count(board.Topplings.Count, "toppling"))
        {
            Remark = Captions.Legend(board.Rules, drawn.Length, board.Topplings.Count),
        };
        return panel.Showing(Pictures.Trace(first.Before, drawn), Captions.Topplings(board.Rules, board.Topplings));
    }

    private static Panel? Dag(Board board) => board.ShowsDag
        ? new Panel("dag", "DAG of Ferrers diagrams").Showing(
            PageLimits.DagSize(board.Pile.M, board.Pile.N).Bind(size => board.Rules.Dag(size.M, size.N)),
            (panel, picture) => panel.Showing(picture))
        : null;

    private static Panel? Diff(Board board) => board.ShowsDiff
        ? new Panel("diff", "Diff, from the pair to the polyomino").Showing(
            Abelian.SortedRecurrent(board.Pile.Sorted()).Map(Abelian.Psi.To),
            Padded,
            ShapePanels.WhyNo("polyomino", board.Pile))
        : null;

    // The padding of Section 4.3. Each padded diagram has one more row and one more column.
    private static Panel Padded(Panel panel, FerrersPair<Abelian> pair)
    {
        int fullRow = pair.M + 1;
        FerrersDiagram first = FerrersDiagram.Of([0, .. pair.First.Rows[..^1], fullRow]).OrThrow();
        FerrersDiagram second = FerrersDiagram.Of([.. pair.Second.Rows.Select(row => row + 1), fullRow]).OrThrow();
        return panel with
        {
            Frames =
            [
                new(Pictures.Of(second), Name: $"F₂′ = {second}"),
                new(Pictures.Of(first), "−", $"F₁′ = {first}"),
                new(Pictures.Of(Bijections.Diff.To(pair)), "=", "Diff(F₁,F₂)"),
            ],
        };
    }

    private static Panel? Map(Mapping? map) => map is null ? null : new("map", $"Before and after {map.Route}")
    {
        Frames =
        [
            new(PictureOf(map.Before, map.Source.Sorted()), Name: $"{map.Before}"),
            new(PictureOf(map.After, map.Image), "→", $"{map.After}"),
        ],
        Remark = Glossary.Meaning($"{map.Route}"),
    };

    private static Picture PictureOf(object shape, Configuration pile) => shape switch
    {
        FerrersPair<Abelian> pair => Pictures.Of(pair),
        Polyomino polyomino => Pictures.Of(polyomino),
        MotzkinPath path => Pictures.Of(path),
        DyckWord word => Pictures.Of(word),
        _ => Pictures.Of(pile),
    };

    private static Panel? Sorted(Configuration pile)
    {
        if (pile.IsSorted || !pile.IsStable)
            return null;
        Panel panel = new("sorted", "Sorted") { Remark = Sorting.Of(pile)?.ToString() ?? "" };
        return panel.Showing(Pictures.Of(pile.Sorted()), $"{pile.Sorted()}");
    }

    private static Panel? Moves(Configuration pile)
    {
        if (Stochastic.Explain(pile) is not Verdict.Reaches reaches || reaches.Moves.ToArray() is not [_, ..] moves)
            return null;
        Panel panel = new("moves", "Moves between the diagrams")
        {
            Notation = string.Join(' ', moves),
            Remark = moves.Any(move => move.IsShift) ? "It needs a Shift, so it is only stochastically recurrent." : "",
        };
        bool fits = moves.Length * reaches.Pair.Second.Area <= MostCellsOfMoves;
        return fits ? panel.Showing(Pictures.Moves(reaches.Pair), panel.Notation) : panel;
    }
}
