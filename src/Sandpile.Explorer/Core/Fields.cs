using System.Globalization;
using LanguageExt;

namespace Sandpile.Explorer;

/// <summary>Reads what is typed into a field or an address. Past here, every value is valid and small enough.</summary>
public static class Fields
{
    public static Either<Violation, Configuration> Pile(string text) =>
        from brief in PageLimits.Text(text)
        from small in UnlessHugePair(brief)
        from pile in Notation.Read(small)
        from size in PageLimits.Size(pile.M, pile.N)
        select pile;

    public static Either<Violation, Probability> P(string text) =>
        PageLimits.Text(text).Bind(Probability.Read).Bind(PageLimits.P);

    public static Either<Violation, long> Seed(string text) => WholeNumber<long>("the seed", text);

    public static Either<Violation, (int M, int N)> Size(string m, string n) =>
        from top in WholeNumber<int>("m", m)
        from bottom in WholeNumber<int>("n", n)
        from size in PageLimits.Size(top, bottom)
        select size;

    public static Either<Violation, bool> IsStochastic(string model) => model switch
    {
        "abelian" => false,
        "stochastic" => true,
        _ => Violation.Of(Condition.InRange, "model", $"the model is '{model}'; it must be abelian or stochastic"),
    };

    /// <summary>A list such as <c>t1,b2</c>.</summary>
    public static Either<Violation, ImmutableList<Vertex>> Vertices(string text)
    {
        Either<Violation, ImmutableList<Vertex>> none = ImmutableList<Vertex>.Empty;
        return PageLimits.Text(text).Bind(brief => brief.Split(',').Aggregate(none, Append));

        static Either<Violation, ImmutableList<Vertex>> Append(
            Either<Violation, ImmutableList<Vertex>> soFar, string label) =>
            soFar.Bind(vertices => OneVertex(label).Map(vertices.Add));
    }

    private static Either<Violation, Vertex> OneVertex(string label) => label switch
    {
        ['t', .. string number] => WholeNumber<int>("a top vertex", number).Map(Vertex.Top),
        ['b', .. string number] => WholeNumber<int>("a bottom vertex", number).Map(Vertex.Bottom),
        _ => Violation.Of(Condition.InRange, "topple", $"'{label}' names no vertex; write such as t1 or b2"),
    };

    // Every other kind spends a character on each vertex, but a pair gives m as a number. So it is measured first.
    private static Either<Violation, string> UnlessHugePair(string text) => FerrersPair<Stochastic>.Read(text).Match(
        Right: pair => PageLimits.Size(pair.M, pair.N).Map(_ => text),
        Left: _ => text);

    private static Either<Violation, T> WholeNumber<T>(string name, string text)
        where T : struct, IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out T number)
        ? number
        : Violation.Of(Condition.InRange, name, $"{name} is '{text}', which is not a whole number, or is too large");
}
