using System.Numerics;

namespace Sandpile.Pure;

/// <summary>Why an input was refused: the condition that fails, where, and the numbers.</summary>
/// <example><code><![CDATA[
/// if (!Configuration.Read("(1,-1;2)").TryGet(out _, out Violation? violation))
///     Console.WriteLine(violation.Column);   // 4
/// ]]></code></example>
public sealed partial record Violation
{
    internal Violation(Condition condition, string place, ImmutableArray<BigInteger> numbers, string message)
    {
        Condition = condition;
        Place = place;
        Numbers = numbers;
        Message = message;
    }

    /// <summary>The condition that fails.</summary>
    public Condition Condition { get; }

    /// <summary>Where it fails, such as <c>bottom vertex 2</c>.</summary>
    public string Place { get; }

    /// <summary>The whole numbers involved, in the order in which <see cref="Message"/> gives them.</summary>
    public ImmutableArray<BigInteger> Numbers { get; }

    /// <summary>The cause, as a sentence.</summary>
    public string Message { get; }

    /// <summary>The line, from 1, when the input was text.</summary>
    public long? Line { get; private init; }

    /// <summary>The column, from 1, when the input was text.</summary>
    public int? Column { get; private init; }

    /// <summary>The exception of the caller's own that led to this, if there was one.</summary>
    internal Exception? Cause { get; init; }

    private (Condition, string, string, long?, int?) Identity => (Condition, Place, Message, Line, Column);

    /// <summary>A violation whose <see cref="Numbers"/> are the whole numbers interpolated into the message.</summary>
    public static Violation Of(Condition condition, string place, FormattableString message)
    {
        ImmutableArray<BigInteger> numbers = [.. message.GetArguments().SelectMany(WholeNumber)];
        return new(condition, place, numbers, FormattableString.Invariant(message));
    }

    /// <inheritdoc/>
    public bool Equals(Violation? other) => Identity == other?.Identity;

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    /// <summary>The message, after the line and column where there are any.</summary>
    public override string ToString() => Line is null ? Message : $"line {Line}, column {Column}: {Message}";

    internal Violation At(long line, int column) => this with { Line = line, Column = column };

    private static BigInteger[] WholeNumber(object? argument) => argument switch
    {
        int number => [number],
        long number => [number],
        BigInteger number => [number],
        _ => [],
    };
}
