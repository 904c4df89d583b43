using Fractions;
using LanguageExt;

namespace Sandpile.Pure;

// The ways in which a program refuses.
public static partial class Rand
{
    private static Violation NothingToChoose =>
        Violation.Of(Condition.NonEmpty, "items", $"there is nothing to choose from");

    internal static Rand<A> Refuse<A>(Violation violation) => new(new Instruction.Refuse(violation));

    internal static Rand<A> Unless<A>(Violation? refusal, Rand<A> program) =>
        refusal is null ? program : Refuse<A>(refusal);

    /// <summary>A result as an Either, or else the names of the calls that can give a null one.</summary>
    internal static Either<Violation, A> NotNull<A>(A result, string instead)
    {
        const string Cause = "the program gave null (in F#, None or ()), which an Either cannot hold";
        return result is null
            ? Violation.Of(Condition.NonEmpty, "result", $"{Cause}; get it with {instead}")
            : Either<Violation, A>.Right(result);
    }

    private static Violation? WhyNotCoins(int count) =>
        Limits.CheckRange("the number of coins", count, 0, Array.MaxLength);

    private static Violation? WhyNotWeights(Fraction[] weights)
    {
        int bad = Array.FindIndex(weights, weight => weight.IsNegative || weight.Denominator.IsZero);
        if (bad >= 0)
        {
            string place = FormattableString.Invariant($"weight {bad + 1}");
            string fault = weights[bad].IsNegative ? "negative" : "not a finite number";
            return Violation.Of(Condition.InRange, place, $"{place} is {fault}; a weight is a fraction of 0 or more");
        }
        if (weights.Length == 0)
            return NothingToChoose;
        return weights.All(weight => weight.IsZero)
            ? Violation.Of(Condition.NonEmpty, "weights", $"the weights are all zero; one must be above 0")
            : null;
    }

    private static Violation? WhyNotBelow(int bound) => Limits.CheckRange("the bound", bound, 1, int.MaxValue);
}
