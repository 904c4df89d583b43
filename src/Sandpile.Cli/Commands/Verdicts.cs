namespace Sandpile.Cli;

/// <summary>A verdict and its evidence, as <c>show</c> prints them.</summary>
internal static class Verdicts
{
    private const int MostListed = 16;

    public static object Describe(Configuration c, Model model, bool json)
    {
        Verdict verdict = Sandpiles.Explain(c, model);
        return json ? ToFields(verdict) : ToText(verdict);
    }

    private static Fields ToFields(Verdict verdict) => new()
    {
        { "recurrent", verdict.IsRecurrent },
        { "forbidden", verdict is Verdict.Forbidden forbidden ? new Fields { { "top", forbidden.Top }, { "bottom", forbidden.Bottom } } : null },
    };

    private static string ToText(Verdict verdict) => verdict switch
    {
        Verdict.Unstable unstable => $"not recurrent: {unstable.Vertex} is unstable",
        Verdict.Forbidden forbidden => $"not recurrent: top {{{List(forbidden.Top, ",")}}} and bottom {{{List(forbidden.Bottom, ",")}}} are a forbidden subconfiguration",
        Verdict.Burns burns => $"recurrent: burns in the order {List(burns.Order.Select(vertex => $"{(vertex.IsTop ? 't' : 'b')}{vertex.Number}"), " ")}",
        Verdict.Reaches reaches when reaches.Moves.Any() => $"recurrent: F(k) reaches F(bottom) by {List(reaches.Moves, " ", MostListed / 2)}",
        _ => "recurrent: F(k) is F(bottom)",
    };

    private static string List<T>(IEnumerable<T> items, string separator, int most = MostListed)
    {
        List<string> listed = [];
        foreach (T item in items)
        {
            listed.Add(listed.Count < most ? $"{item}" : "…");
            if (listed.Count > most)
                break;
        }
        return string.Join(separator, listed);
    }
}
