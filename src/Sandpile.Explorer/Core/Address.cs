using System.Web;
using LanguageExt;
using static System.FormattableString;

namespace Sandpile.Explorer;

/// <summary>A board as the query of a link, such as <c>?c=(2,1;0,2)&amp;model=stochastic&amp;p=1/3</c>.</summary>
public static class Address
{
    private delegate Either<Violation, T> Field<T>(string text);

    public static Either<Violation, Board> Read(string query) =>
        from pile in Part(query, "c", Fields.Pile, Board.First.Pile)
        from isStochastic in Part(query, "model", Fields.IsStochastic, Rules.Usual.IsStochastic)
        from p in Part(query, "p", Fields.P, Rules.Usual.P)
        from seed in Part(query, "seed", Fields.Seed, Rules.Usual.Seed)
        from byHand in Part(query, "topple", Fields.Vertices, [])
        let start = new Board(pile, new(isStochastic, p, seed))
        from mapped in Part(query, "map", start.Mapped, start)
        from toppled in mapped.ToppledInTurn(byHand)
        from board in Shows(query, "topplings") ? toppled.Stabilised() : toppled
        select board with { ShowsDag = Shows(query, "dag"), ShowsDiff = Shows(query, "diff") };

    /// <summary>Where the pile came from, each setting that is not the usual one, and what was done since.</summary>
    /// <remarks>The pile alone would not do: a vertex's next coins depend on how often it has toppled.</remarks>
    public static string Of(Board board)
    {
        IEnumerable<string> toppled = board.Topplings.Select(toppling => Captions.Label(toppling.Vertex));
        string?[] parts =
        [
            $"?c={board.Origin}",
            board.Rules.IsStochastic ? "model=stochastic" : null,
            board.Rules.P == Rules.Usual.P ? null : $"p={board.Rules.P}",
            board.Rules.Seed == Rules.Usual.Seed ? null : Invariant($"seed={board.Rules.Seed}"),
            board.Mapping is { } mapping ? $"map={HttpUtility.UrlEncode($"{mapping.Route}")}" : null,
            board.WasStabilised ? "show=topplings" : null,
            board.WasStabilised || board.Topplings.IsEmpty ? null : $"topple={string.Join(',', toppled)}",
            board.ShowsDag ? "show=dag" : null,
            board.ShowsDiff ? "show=diff" : null,
        ];
        return string.Join('&', parts.OfType<string>());
    }

    public static string? ObjectIn(string query) => Values(query, "c").FirstOrDefault();

    private static bool Shows(string query, string what) => Values(query, "show").Contains(what);

    private static string[] Values(string query, string key) =>
        HttpUtility.ParseQueryString(query).GetValues(key) ?? [];

    private static Either<Violation, T> Part<T>(string query, string key, Field<T> read, T usual) =>
        Values(query, key) is [string text, ..] ? read(text) : usual;
}
