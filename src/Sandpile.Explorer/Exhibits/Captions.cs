using static System.FormattableString;

namespace Sandpile.Explorer;

/// <summary>The page's own words. Notation, verdicts and refusals are the library's.</summary>
public static class Captions
{
    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    public static string Brief(Vertex vertex) => Invariant($"{(vertex.IsTop ? "top" : "bottom")} {vertex.Number}");

    /// <summary>Such as <c>t1</c> or <c>b2</c>, as on the graph and in a verdict.</summary>
    public static string Label(Vertex vertex) => Invariant($"{(vertex.IsTop ? 't' : 'b')}{vertex.Number}");

    /// <summary>What a verdict means, or what to press next.</summary>
    public static string Advice(Configuration pile, Verdict verdict) => verdict switch
    {
        Verdict.Unstable { Vertex: var vertex } =>
            $"{WhyUnstable(pile, vertex)} Press Step for one toppling, or Stabilise for them all.",
        Verdict.Forbidden =>
            "The vertices ringed in red hold too few grains for the edges between them. Add some, or run the chain.",
        Verdict.Burns =>
            "To burn, give each bottom vertex a grain. Every vertex then topples once, and this pile comes back.",
        _ => "F(k) and F(bottom) are the two Ferrers diagrams. Each move shifts a cell down, or adds one.",
    };

    /// <summary>A digit for each neighbour, as in a <see cref="CoinScript"/>.</summary>
    public static string Coins(Toppling toppling) => string.Concat(toppling.Sent.Select(sent => sent ? '1' : '0'));

    public static string Topplings(Rules rules, IEnumerable<Toppling> topplings)
    {
        return string.Join(", ", topplings.Select(Entry));

        string Entry(Toppling toppling) => Brief(toppling.Vertex) + (rules.IsStochastic ? $": {Coins(toppling)}" : "");
    }

    public static string Legend(Rules rules, int drawn, int made)
    {
        string part = drawn < made ? Invariant($"The last {drawn} are drawn. ") : "";
        return part + (rules.IsStochastic
            ? "A coin for each edge: 1 (green) sends a grain, 0 (red) keeps it."
            : "A grain goes along each green edge.");
    }

    private static string WhyUnstable(Configuration pile, Vertex vertex)
    {
        string grains = Count((vertex.IsTop ? pile.Top : pile.Bottom)[vertex.Number - 1], "grain");
        string neighbours = Count(vertex.IsTop ? pile.N : pile.M + 1, "neighbour");
        return $"{Label(vertex)} holds {grains} and has {neighbours}, so it must topple.";
    }
}
