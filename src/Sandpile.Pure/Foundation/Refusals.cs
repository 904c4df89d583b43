using System.Diagnostics.CodeAnalysis;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The ways out of <c>Either&lt;Violation, T&gt;</c>, for the edge of a program.</summary>
public static class Refusals
{
    /// <summary>The value, or a <see cref="ViolationException"/>.</summary>
    public static T OrThrow<T>(this Either<Violation, T> result) =>
        result.IsRight ? (T)result : throw new ViolationException((Violation)result);

    /// <summary>Whether there is a value; exactly one of the two outputs is set.</summary>
    public static bool TryGet<T>(
        this Either<Violation, T> result,
        [MaybeNullWhen(false)] out T value,
        [NotNullWhen(false)] out Violation? violation)
    {
        (value, violation) = result.IsRight ? ((T)result, null) : (default(T), (Violation)result);
        return violation is null;
    }

    /// <summary>The refusal if there is one, and otherwise the value. Checks chain with <c>??</c>.</summary>
    internal static Either<Violation, T> OrElse<T>(this Violation? refusal, Func<T> value) =>
        refusal is null ? Either<Violation, T>.Right(value()) : refusal;

    /// <summary>The refusal if there is one, and otherwise a result that may itself be refused.</summary>
    internal static Either<Violation, T> OrTry<T>(this Violation? refusal, Func<Either<Violation, T>> result) =>
        refusal is null ? result() : refusal;
}
