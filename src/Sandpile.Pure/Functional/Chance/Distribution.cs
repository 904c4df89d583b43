using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Fractions;

namespace Sandpile.Pure;

/// <summary>
/// Finitely many values, each with an exact probability above 0. The probabilities sum to 1. It is a collection of
/// <c>(Value, Probability)</c>, the likeliest first.
/// </summary>
/// <example><code><![CDATA[
/// Distribution<char> letters = Rand.Weighted(('a', 1), ('b', 3)).Exactly().OrThrow();
/// Console.WriteLine(letters.ProbabilityThat(letter => letter != 'a').ToNearestDouble());   // 0.75
/// ]]></code></example>
[SuppressMessage("Naming", "CA1710", Justification = "It is a distribution first, and a collection second.")]
public sealed partial class Distribution<A>
    : IEquatable<Distribution<A>>, IReadOnlyCollection<(A Value, Fraction Probability)>
{
    private readonly Outcomes outcomes;
    private readonly (A Value, Fraction Probability)[] likeliestFirst;

    internal Distribution(Outcomes outcomes)
    {
        this.outcomes = outcomes;
        likeliestFirst =
        [
            .. from outcome in outcomes.All
               orderby outcome.Probability descending
               select ((A)outcome.Value!, outcome.Probability),
        ];
        Support = [.. likeliestFirst.Select(outcome => outcome.Value)];
    }

    /// <summary>The values that can occur, the likeliest first.</summary>
    public ImmutableArray<A> Support { get; }

    /// <summary>How many values can occur.</summary>
    public int Count => Support.Length;

    /// <summary>Equal values pool their probability. The caller vouches that all are above 0, and sum to 1.</summary>
    internal static Distribution<A> Of(IEnumerable<(A Value, Fraction Probability)> outcomes) =>
        new(Outcomes.From(outcomes.Select(outcome => ((object?)outcome.Value, outcome.Probability))));

    /// <summary>The probability of a value; 0 outside the support.</summary>
    public Fraction ProbabilityOf(A value) => outcomes.Of(value);

    /// <summary>The probability that the value meets a condition.</summary>
    public Fraction ProbabilityThat(Func<A, bool> condition) => Expectation(value => condition(value) ? 1 : 0);

    /// <summary>The mean of a function of the value.</summary>
    public Fraction Expectation(Func<A, Fraction> measure) =>
        likeliestFirst.Aggregate(Fraction.Zero, (sum, outcome) => sum + (outcome.Probability * measure(outcome.Value)));

    /// <summary>
    /// The distribution of a function of the value. For LINQ's <c>Select</c>, which is given the pairs, call
    /// <c>AsEnumerable()</c> first.
    /// </summary>
    public Distribution<B> Select<B>(Func<A, B> map) =>
        Distribution<B>.Of(likeliestFirst.Select(outcome => (map(outcome.Value), outcome.Probability)));

    /// <summary>Lets <c>foreach</c> visit each value with its probability, the likeliest first.</summary>
    public IEnumerator<(A Value, Fraction Probability)> GetEnumerator() =>
        likeliestFirst.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(Distribution<A>? other) =>
        other is not null && likeliestFirst.All(outcome => outcome.Probability == other.ProbabilityOf(outcome.Value));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Distribution<A>);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Support.Length, likeliestFirst[0].Probability);

    /// <summary>Each value with its probability, such as <c>{true: 2/3, false: 1/3}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", likeliestFirst.Select(Print))}}}";

    internal NumericDistribution<A> Rounded() => new(
        likeliestFirst.Select(outcome => (outcome.Value, outcome.Probability.ToNearestDouble())),
        residual: RoundedArithmetic.ErrorOfDoubles);

    private static string Print((A Value, Fraction Probability) outcome) =>
        $"{ByContent.Print(outcome.Value)}: {Probability.Print(outcome.Probability)}";
}
