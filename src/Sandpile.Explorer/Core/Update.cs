using LanguageExt;
using static Sandpile.Explorer.Message;

namespace Sandpile.Explorer;

/// <summary>The whole behaviour of the page, as one pure function.</summary>
public static class Update
{
    public static PageModel Apply(PageModel model, Message message) => message switch
    {
        Point(var vertex) => model with { Pointed = vertex },
        Tick => model.IsRunning ? Advance(model) : model,
        _ => Obey(model with { IsRunning = false, Refusal = null, Draft = null, Sought = null }, message),
    };

    private static PageModel Obey(PageModel model, Message message) => message switch
    {
        Pause => model,
        Undo => model with { History = model.History.Undo() },
        Redo => model with { History = model.History.Redo() },
        Open(var address) => Follow(model, address),
        Enter(var text) => Commit(model, Fields.Pile(text).Map(model.Board.With)).Keeping(text),
        DrawAtRandom(var m, var n) => Draw(model, m, n),
        RunChain => Run(Commit(model, model.Board.WithChain())),
        _ => Commit(model, Edit(model.Board, message)).Seeking(PanelFor(message)),
    };

    private static Either<Violation, Board> Edit(Board board, Message message) => message switch
    {
        Clear => StableConfiguration.Empty(board.Pile.M, board.Pile.N).Map(empty => board.With(empty)),
        Sort => board.Pile.IsSorted ? board : board.With(board.Pile.Sorted()),
        AddGrain(var vertex) => board.Pile.AddGrain(vertex).Map(board.With),
        Topple(var vertex) => board.Toppled(vertex),
        ToppleNext => board.Pile.IsStable ? board : board.Toppled(board.UnstableVertices.First()),
        Stabilise => board.Stabilised(),
        ApplyMap(var route) => board.Mapped(route),
        ChooseModel(var isStochastic) => board.Under(board.Rules with { IsStochastic = isStochastic }),
        ChooseP(var text) => Fields.P(text).Map(p => board.Under(board.Rules with { P = p })),
        ChooseSeed(var text) => Fields.Seed(text).Map(seed => board.Under(board.Rules with { Seed = seed })),
        ShowDag(var isShown) => board with { ShowsDag = isShown },
        ShowDiff(var isShown) => board with { ShowsDiff = isShown },
        _ => throw new ArgumentOutOfRangeException(nameof(message), message, "this message edits no board"),
    };

    /// <summary>Of a link with a fault, only the pile is taken.</summary>
    private static PageModel Follow(PageModel model, string address) => Address.Read(address).Match(
        Right: board => Commit(model, board).Seeking(address == "" ? null : PanelFor(board)),
        Left: refusal => Address.ObjectIn(address) is { } text
            ? Obey(model, new Enter(text)) with { Refusal = refusal }
            : model with { Refusal = refusal });

    private static string? PanelFor(Message message) => message switch
    {
        ShowDag(IsShown: true) => "dag",
        ShowDiff(IsShown: true) => "diff",
        ApplyMap => "map",
        _ => null,
    };

    private static string PanelFor(Board linked) => Figure.Of(linked)?.Panel ?? linked switch
    {
        { ShowsDag: true } => "dag",
        { ShowsDiff: true } => "diff",
        { Mapping: not null } => "map",
        _ => "graph",
    };

    /// <summary>A new board is a step to undo. A refusal leaves the old one.</summary>
    private static PageModel Commit(PageModel model, Either<Violation, Board> result) => result.Match(
        Right: board => model with { History = model.History.Then(board) },
        Left: refusal => model with { Refusal = refusal });

    private static PageModel Keeping(this PageModel model, string text) =>
        model.Refusal is null ? model : model with { Draft = text };

    private static PageModel Seeking(this PageModel model, string? panel) =>
        model.Refusal is null ? model with { Sought = panel } : model;

    private static PageModel Draw(PageModel model, string m, string n) => Fields.Size(m, n)
        .Bind(size => model.Board.Rules.AnyRecurrent(size.M, size.N).Run(model.Dice))
        .Match(
            Right: drawn => Commit(model with { Dice = drawn.Next }, model.Board.With(drawn.Value)),
            Left: refusal => model with { Refusal = refusal });

    private static PageModel Run(PageModel model) =>
        (model with { IsRunning = model.Refusal is null }).Seeking("levels");

    /// <summary>A run of the chain is one step to undo, however many ticks it lasts.</summary>
    private static PageModel Advance(PageModel model) => model.Board.Advanced().Match(
        Right: board => model with { History = model.History with { Now = board } },
        Left: refusal => model with { IsRunning = false, Refusal = refusal });
}
