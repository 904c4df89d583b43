namespace Sandpile.Pure;

/// <summary>
/// What <c>Parse</c> throws: a <see cref="Pure.Violation"/> as the format exception that
/// <see cref="IParsable{TSelf}"/> promises.
/// </summary>
public sealed class NotationException : FormatException
{
    internal NotationException(Violation violation)
        : base(violation.ToString()) => Violation = violation;

    /// <summary>The line, column and cause.</summary>
    public Violation Violation { get; }
}
