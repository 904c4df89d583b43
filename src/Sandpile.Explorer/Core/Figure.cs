namespace Sandpile.Explorer;

/// <summary>A figure of Selig and Zhu's paper: a link, and a caption for the panel that shows it.</summary>
public sealed record Figure(int Number, string Title, string Link, string Panel, string Caption)
{
    public static ImmutableArray<Figure> All { get; } =
    [
        new(1, "abelian toppling", "?c=(2,1;0,2)", "graph",
            "Press Step three times: t1, b2 and t2 topple in turn, and one grain falls into the sink."),
        new(2, "stochastic toppling", "?c=(2,1;0,2)&model=stochastic&seed=10", "graph",
            "Press Step three times. Coins decide which grains move, so the end differs from Figure 1's."),
        new(3, "a Shift and an Add", "?c=(0,2,2;2,2,2)&model=stochastic", "moves",
            "A Shift moves a cell down, and an Add puts in a new one. They lead from the first diagram to the second, "
            + "so the pile is recurrent in the stochastic model."),
        new(4, "the stochastic DAG", "?c=(0,2,2;2,2,2)&model=stochastic&show=dag", "dag",
            "Every Shift and Add for m = n = 3. A sorted recurrent pile is a diagram of three columns, together with "
            + "one that the arrows lead to. Its level is the number of Adds on the way."),
        new(5, "Adds alone", "?c=(0,2,2;2,2,3)", "moves",
            "An Add puts a new cell in a row. Adds alone lead from the first diagram to the second, so the pile is "
            + "recurrent in the abelian model."),
        new(6, "the abelian DAG", "?c=(0,2,2;2,2,3)&show=dag", "dag",
            "The abelian model allows no Shift. For m = n = 3, a sorted recurrent pile is one of these diagrams, "
            + "together with one that the arrows lead to."),
        new(7, "a polyomino", "?c=NENENEEE|EEENEENN", "polyomino",
            "Ten cells lie between the upper path U and the lower path L, which meet only at their ends."),
        new(8, "from a pair to a polyomino", "?c=(F(1,1,3),F(2,2,3))&show=diff", "diff",
            "F₁ = F(1,1,3) gains an empty row below and a cell in its top row. F₂ = F(2,2,3) gains a cell in each row "
            + "and a full row on top. The cells that only F₂′ has are the polyomino."),
        new(9, "a Motzkin path", "?c=UUDH^EDUH^NH^ED", "motzkin",
            "The path rises where the polyomino's borders move apart, and falls where they close in."),
    ];

    private Board Start { get; } = Address.Read(Link).OrThrow();

    /// <summary>The figure that a board shows, at its start or after some topplings.</summary>
    public static Figure? Of(Board board) => board is { Chain: null, Mapping: null }
        ? All.FirstOrDefault(figure => figure.Start == board.With(board.Origin))
        : null;
}
