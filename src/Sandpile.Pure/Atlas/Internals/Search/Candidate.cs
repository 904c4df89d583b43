using Fractions;

namespace Sandpile.Pure;

/// <summary>A formula in a statistic after a route, or in m and n alone.</summary>
internal sealed record Candidate(
    Route Route, UntypedStatistic? Statistic, Formula Formula, Func<object?, (int M, int N)> SizeOf)
{
    /// <summary>Shorter routes first, and among those the plainer formulas.</summary>
    public (int, int, int) Complexity => (Route.Depth, Formula.Complexity, Route.Links.Length);

    private string Text => Formula.Print(Statistic?.Name ?? "");

    /// <summary>Its value on a real object, with nothing numbered or remembered.</summary>
    public Fraction Of(object? value) => Formula.At(Statistic?.Of(Route.Follow(value)) ?? 0, SizeOf(value));

    public Wording Worded(string statement) => new(statement, Route, Statistic?.Name, Text);

    public Answer<A, long> AsAnswer<A>(Data<A, long> data)
    {
        string statement = $"value = {this}";
        return new(Worded(statement), data, LawAbout);

        Law<A> LawAbout(Func<A, long> function) => Law.Agree<A, Fraction>(statement, a => function(a), a => Of(a));
    }

    public override string ToString() => Route.Links.IsEmpty ? Text : $"{Text} after {Route}";
}
