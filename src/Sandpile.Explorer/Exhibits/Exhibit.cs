namespace Sandpile.Explorer;

/// <summary>All that there is to see of a board. It depends on nothing else, so the shell may keep it.</summary>
public sealed record Exhibit(Board Board)
{
    private static readonly ImmutableArray<Statistic<SortedRecurrent<Abelian>>> Measures =
    [
        .. from known in Atlas.Standard.Statistics
           from found in Atlas.Standard.StatisticOf<SortedRecurrent<Abelian>>(known.Name).RightAsEnumerable()
           where found.Name != "level"
           select found,
    ];

    public Panel Graph { get; } = ShapePanels.Graph(Board.Pile);

    /// <summary>The three images, which are always in their places.</summary>
    public ImmutableArray<Panel> Shapes { get; } = ShapePanels.Images(Board.Pile);

    /// <summary>The panels that come and go.</summary>
    public ImmutableArray<Panel> Extras { get; } = ExtraPanels.Of(Board);

    /// <summary>The paper's figure that the board shows, if it shows one.</summary>
    public Figure? Figure { get; } = Figure.Of(Board);

    public Verdict Verdict { get; } = Board.Rules.Explain(Board.Pile);

    public ImmutableArray<(string Name, long Value)> Statistics { get; } = StatisticsOf(Board.Pile);

    public ImmutableArray<VertexButton> Buttons { get; } = VertexButton.Of(Board);

    private static ImmutableArray<(string, long)> StatisticsOf(Configuration pile) =>
    [
        ("level", pile.Level),
        ("grains", pile.Grains),
        .. from sorted in Abelian.SortedRecurrent(pile.Sorted()).RightAsEnumerable()
           from measure in Measures
           select (measure.Name, measure.Of(sorted)),
    ];
}
