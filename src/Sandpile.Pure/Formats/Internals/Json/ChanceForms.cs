using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Fractions;
using static Sandpile.Pure.JsonForms;
using static Sandpile.Pure.Stored;

namespace Sandpile.Pure;

/// <summary>The JSON of sources of chance and of distributions.</summary>
internal static class ChanceForms
{
    /// <summary>How far from 1 rounding may leave the sum of a numeric distribution.</summary>
    private const double Rounding = 1e-6;

    public static JsonConverter[] All =>
    [
        Form<CoinScript>(
            script => new Keys { ["Coins"] = $"{script}" },
            json => Valid(CoinScript.Read(json["Coins"].Text))),
        Form<RandomSource>(source => new Keys { ["State"] = source.StateText }, RandomSource.Read),
    ];

    public static JsonConverter Exact<A>() => Form<Distribution<A>>(
        distribution => new Keys
        {
            ["Support"] = distribution.Support.Select(OwnValue.Of),
            ["Probabilities"] = distribution.AsEnumerable().Select(outcome => Probability.Print(outcome.Probability)),
        },
        json =>
        {
            (A Value, Fraction Chance)[] outcomes = Outcomes<A, Fraction>(json, ReadFraction);
            Fraction total = outcomes.Aggregate(Fraction.Zero, (sum, outcome) => sum + outcome.Chance);
            RequireDistribution(total == Fraction.One && outcomes.All(outcome => outcome.Chance > 0));
            return Distribution<A>.Of(outcomes);
        });

    public static JsonConverter Numeric<A>() => Form<NumericDistribution<A>>(
        distribution => new Keys
        {
            ["Support"] = distribution.Support.Select(OwnValue.Of),
            ["Probabilities"] = distribution.Support.Select(distribution.ProbabilityOf),
            ["Residual"] = distribution.Residual,
        },
        json =>
        {
            (A Value, double Chance)[] outcomes = Outcomes<A, double>(json, chance => chance.Number<double>());
            double total = outcomes.Sum(outcome => outcome.Chance);
            RequireDistribution(Math.Abs(total - 1) < Rounding && outcomes.All(outcome => outcome.Chance >= 0));
            return new(outcomes, json["Residual"].Number<double>());
        });

    public static Fraction ReadFraction(Stored json) =>
        Fraction.TryParse(json.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out Fraction fraction)
            ? fraction
            : throw new JsonException($"expected a fraction, but found {Excerpt.Of(json.Text)}");

    private static (A, P)[] Outcomes<A, P>(Stored json, Func<Stored, P> chance)
    {
        ImmutableArray<P> chances = json["Probabilities"].List(chance);
        ImmutableArray<A> values = json["Support"].List(OwnValue.Read<A>);
        bool paired = values.Length == chances.Length
            && values.DistinctBy(value => new ContentKey<A>(value)).Count() == values.Length;
        return Valid<(A, P)[]>([.. values.Zip(chances)], paired, "values must differ, and each have a probability");
    }

    private static void RequireDistribution(bool holds) =>
        Valid(holds, holds, "probabilities must be positive, with sum 1");
}

public readonly partial record struct RandomSource
{
    /// <summary>A string, since many readers of JSON round a number of 64 bits.</summary>
    internal string StateText => state.ToString(CultureInfo.InvariantCulture);

    internal static RandomSource Read(Stored json) => new(json["State"].Number<ulong>());
}
