using System.Diagnostics.CodeAnalysis;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The ways out of <c>Either&lt;Violation, T&gt;</c>, for the edge of a program.</summary>
public static class Refusals
{
    /// <summary>The value, or a <see cref="ViolationException"/>.</summary>
    public static T OrThrow<T>(this Either<Violation, T> result) =>
        result.IsRight ? (T)result : throw new ViolationException(RefusalIn(result));

    /// <summary>Whether there is a value; exactly one of the two outputs is set.</summary>
    public static bool TryGet<T>(
        this Either<Violation, T> result,
        [MaybeNullWhen(false)] out T value,
        [NotNullWhen(false)] out Violation? violation)
    {
        value = result.IsRight ? (T)result : default;
        violation = result.IsRight ? null : RefusalIn(result);
        return violation is null;
    }

    /// <summary>The refusal if there is one, and otherwise the value. Checks chain with <c>??</c>.</summary>
    internal static Either<Violation, T> OrElse<T>(this Violation? refusal, Func<T> value) =>
        refusal is null ? Either<Violation, T>.Right(value()) : refusal;

    /// <summary>The refusal if there is one, and otherwise a result that may itself be refused.</summary>
    internal static Either<Violation, T> OrTry<T>(this Violation? refusal, Func<Either<Violation, T>> result) =>
        refusal is null ? result() : refusal;

    /// <summary>The result, with a refusal that was thrown on the way turned back into a value.</summary>
    internal static Either<Violation, T> Catch<T>(Func<Either<Violation, T>> result)
    {
        try
        {
            return result();
        }
        catch (ViolationException refused) when (refused.IsRefusalToJudge())
        {
            return refused.Violation;
        }
    }

    /// <summary>Whether the library declined to give a verdict. Any other violation is a fault in a law.</summary>
    internal static bool IsRefusalToJudge(this ViolationException thrown) => thrown.Violation.Condition
        is Condition.WithinBudget or Condition.Unchanged or Condition.Comparable or Condition.Listable;

    // A `where` that fails leaves an Either in a third state, which holds neither side.
    private static Violation RefusalIn<T>(Either<Violation, T> result) => result.IsLeft
        ? (Violation)result
        : Violation.Of(Condition.NonEmpty, "where", $"there is no value: a `where` in the query rejected it");
}
