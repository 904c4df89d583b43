using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Sandpile.Pure;

/// <summary>
/// Finitely many values, each with a probability in floating point. It is a collection of
/// <c>(Value, Probability)</c>, the likeliest first.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a distribution first, and a collection second.")]
public sealed partial class NumericDistribution<A>
    : IEquatable<NumericDistribution<A>>, IReadOnlyCollection<(A Value, double Probability)>
{
    private readonly Dictionary<ContentKey<A>, double> probabilities = [];
    private readonly (A Value, double Probability)[] likeliestFirst;

    internal NumericDistribution(IEnumerable<(A Value, double Probability)> outcomes, double residual)
    {
        likeliestFirst = [.. outcomes.OrderByDescending(outcome => outcome.Probability)];
        foreach ((A value, double probability) in likeliestFirst)
            probabilities[new(value)] = probability;
        Support = [.. likeliestFirst.Select(outcome => outcome.Value)];
        Residual = residual;
    }

    /// <summary>The values that can occur, the likeliest first.</summary>
    public ImmutableArray<A> Support { get; }

    /// <summary>How many values can occur.</summary>
    public int Count => Support.Length;

    /// <summary>
    /// A bound on the errors of all the probabilities, added together. It is 0 if nothing was rounded. For a large
    /// stationary distribution it is no bound, but the share of the flow that is out of balance, at most about 10^-13.
    /// </summary>
    public double Residual { get; }

    /// <summary>The probability of a value; 0 outside the support.</summary>
    public double ProbabilityOf(A value) => probabilities.GetValueOrDefault(new(value));

    /// <summary>The probability that the value meets a condition.</summary>
    public double ProbabilityThat(Func<A, bool> condition) => Expectation(value => condition(value) ? 1 : 0);

    /// <summary>The mean of a function of the value.</summary>
    public double Expectation(Func<A, double> measure) =>
        CompensatedSum.Of(likeliestFirst.Select(outcome => outcome.Probability * measure(outcome.Value)));

    /// <summary>Lets <c>foreach</c> visit each value with its probability, the likeliest first.</summary>
    public IEnumerator<(A Value, double Probability)> GetEnumerator() => likeliestFirst.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(NumericDistribution<A>? other) =>
        other is not null
        && (Residual, Support.Length) == (other.Residual, other.Support.Length)
        && likeliestFirst.All(outcome => outcome.Probability == other.ProbabilityOf(outcome.Value));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NumericDistribution<A>);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Support.Length, likeliestFirst[0].Probability);

    /// <summary>Each value with its probability, such as <c>{true: 0.75, false: 0.25}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", likeliestFirst.Select(Print))}}}";

    private static string Print((A Value, double Probability) outcome) =>
        FormattableString.Invariant($"{ByContent.Print(outcome.Value)}: {outcome.Probability}");
}
