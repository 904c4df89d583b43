using LanguageExt;

namespace Sandpile.Explorer;

/// <summary>A configuration, the rules that it topples by, and how it came about. It is what undo restores.</summary>
public sealed record Board(Configuration Pile, Rules Rules)
{
    /// <summary>The paper's running example, from Figures 5 and 8.</summary>
    public static Board First { get; } = new(Configuration.Of([0, 2, 2], [2, 2, 3]).OrThrow(), Rules.Usual);

    /// <summary>The topplings that led to the pile, if any did.</summary>
    public ImmutableList<Toppling> Topplings { get; init; } = [];

    /// <summary>The run of the chain that led to the pile, if one did.</summary>
    public LevelTally? Chain { get; init; }

    /// <summary>Whether the topplings were made all at once, and not chosen one by one.</summary>
    public bool WasStabilised { get; init; }

    /// <summary>The map that led to the pile, if one did.</summary>
    public Mapping? Mapping { get; init; }

    public bool ShowsDag { get; init; }

    public bool ShowsDiff { get; init; }

    /// <summary>The pile before the topplings or the map.</summary>
    public Configuration Origin => Mapping?.Source ?? BeforeToppling;

    public IEnumerable<Vertex> Vertices =>
        [.. Enumerable.Range(1, Pile.M).Select(Vertex.Top), .. Enumerable.Range(1, Pile.N).Select(Vertex.Bottom)];

    public IEnumerable<Vertex> UnstableVertices =>
        Pile.IsStable ? [] : Vertices.Where(vertex => Abelian.Topple(Pile, vertex).IsRight);

    private Configuration BeforeToppling => Topplings.IsEmpty ? Pile : Topplings[0].Before;

    private IEnumerable<Toppling> Trace => Rules.Trace(BeforeToppling).Take(PageLimits.MostTopplings);

    public Board With(Configuration pile) => new(pile, Rules) { ShowsDag = ShowsDag, ShowsDiff = ShowsDiff };

    public Board Under(Rules rules) => rules == Rules ? this : With(Pile) with { Rules = rules };

    public Either<Violation, Board> Toppled(Vertex vertex) => Toppled(vertex, Trace);

    /// <summary>Topples one vertex after another. The coins are tossed once for them all.</summary>
    public Either<Violation, Board> ToppledInTurn(ImmutableList<Vertex> vertices)
    {
        Toppling[] trace = Rules.IsStochastic && !vertices.IsEmpty ? [.. Trace] : [];
        Either<Violation, Board> start = this;
        return vertices.Aggregate(start, (soFar, vertex) => soFar.Bind(board => board.Toppled(vertex, trace)));
    }

    /// <summary>The end does not depend on the order, so any topplings made so far are simply made again.</summary>
    public Either<Violation, Board> Stabilised() =>
        Pile.IsStable ? this
        : PageLimits.All(Rules.Trace(BeforeToppling)).Map(all => After(all) with { WasStabilised = true });

    public Either<Violation, Board> Mapped(string route) =>
        Maps.Apply(route, Pile).Map(mapping => With(mapping.Image) with { Mapping = mapping });

    /// <summary>Ready to run the chain: a paused run goes on, and a new one starts from the stabilised pile.</summary>
    public Either<Violation, Board> WithChain() =>
        Chain is null ? Stabilised().Map(board => With(board.Pile) with { Chain = LevelTally.From(Rules.Seed) }) : this;

    public Either<Violation, Board> Advanced()
    {
        LevelTally run = Chain ?? LevelTally.From(Rules.Seed);
        return from start in StableConfiguration.Of(Pile)
               from chain in Rules.Chain(start)
               from steps in chain.Take(run.StepsPerTick).Run(run.Source)
               select With(steps.Value[^1].State) with { Chain = run.After(steps.Value, steps.Next) };
    }

    private Board After(ImmutableList<Toppling> topplings) => With(topplings[^1].After) with { Topplings = topplings };

    private Either<Violation, Board> Toppled(Vertex vertex, IEnumerable<Toppling> trace) =>
        from surely in Abelian.Topple(Pile, vertex)
        from toppling in Rules.IsStochastic ? ToppleByCoins(vertex, trace) : surely
        from topplings in PageLimits.ByHand(Topplings.Add(toppling))
        select After(topplings);

    // For one seed, a vertex meets the same coins in every order of toppling. So they can be read off the trace.
    private Either<Violation, Toppling> ToppleByCoins(Vertex vertex, IEnumerable<Toppling> trace)
    {
        int earlier = Topplings.Count(toppling => toppling.Vertex == vertex);
        if (trace.Where(toppling => toppling.Vertex == vertex).ElementAtOrDefault(earlier) is not { } same)
            return PageLimits.TooManyTopplings;
        return CoinScript.Read(Captions.Coins(same)).Bind(Stochastic.Topple(Pile, vertex, Rules.P).Replay);
    }
}
