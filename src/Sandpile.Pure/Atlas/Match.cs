namespace Sandpile.Pure;

/// <summary>Something in an atlas that agrees with a user's data, at least in distribution.</summary>
public class Match<A, B>
{
    private readonly Wording wording;
    private readonly Func<Family<A>, Func<A, B>?, Claim> claim;

    internal Match(Wording wording, int matched, Func<Family<A>, Func<A, B>?, Claim> claim)
    {
        this.wording = wording;
        this.claim = claim;
        Matched = matched;
    }

    /// <summary>The maps to apply first.</summary>
    public Route Route => wording.Route;

    /// <summary>The name of the statistic of the image; null for a map, or for a formula in m and n alone.</summary>
    public string? Statistic => wording.Statistic;

    /// <summary>A formula such as <c>area - m - n</c>, in the size before the route. For a map, the route.</summary>
    public string Formula => wording.Formula;

    /// <summary>The number of given values that it agrees with. It says nothing of any others.</summary>
    public int Matched { get; }

    /// <summary>The claim that the agreement goes on, ready to check on larger sizes.</summary>
    /// <remarks>
    /// For a found bijection, it also claims that the route sends the family one to one onto the question's second
    /// family, at each m + n.
    /// </remarks>
    /// <param name="family">The objects.</param>
    /// <param name="function">What gives the values. If the question was a table, going beyond it needs this.</param>
    public Claim Over(Family<A> family, Func<A, B>? function = null)
    {
        ArgumentNullException.ThrowIfNull(family);
        return claim(family, function);
    }

    /// <summary>The match as a sentence, such as <c>value = area - m - n after phi, on 625 values</c>.</summary>
    public override string ToString() => $"{wording.Statement}, on {Matched} values";

    internal Match<A, B> RightOn(int values) => new(wording, values, claim);
}

/// <summary>A match as a sentence, and the parts of that sentence.</summary>
internal sealed record Wording(string Statement, Route Route, string? Statistic, string Formula);
