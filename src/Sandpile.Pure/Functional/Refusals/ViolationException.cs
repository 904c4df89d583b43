namespace Sandpile.Pure;

/// <summary>A <see cref="Pure.Violation"/> as an exception, for code that does not deal in <c>Either</c>.</summary>
/// <param name="violation">What was refused, and why.</param>
/// <param name="paramName">The argument at fault, where it is a single one.</param>
public sealed class ViolationException(Violation violation, string? paramName = null)
    : ArgumentException(violation.ToString(), paramName, violation.Cause)
{
    /// <summary>What was refused, and why.</summary>
    public Violation Violation { get; } = violation;
}
