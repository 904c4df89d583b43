using System.Reflection;
using System.Text.Json.Serialization;

namespace Sandpile.Pure;

/// <summary>Where a claim fails, with both sides. Values are in the printed notation, and read back from it.</summary>
/// <param name="M">The m of the size at which it fails; 0 in a family that goes by m + n alone.</param>
/// <param name="N">The n of that size; m + n in such a family.</param>
/// <param name="Input">The input.</param>
/// <param name="Left">The left side, or the exception.</param>
/// <param name="Right">The right side.</param>
public sealed partial record Counterexample(int M, int N, string Input, string Left, string Right)
{
    /// <summary>The failure as a sentence for people, with huge values shortened. It is no part of equality.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Explanation { get; init; }

    /// <summary>The exception that refuted the claim, if that is what happened.</summary>
    internal Exception? Thrown { get; private init; }

    /// <summary>The input itself, and its text. A report that was stored has only the text.</summary>
    private (object? Value, string Text)? Held { get; init; }

    private (int, int, string, string, string) Identity => (M, N, Input, Left, Right);

    /// <summary>The input as a value. After a report has been stored, it is read back with <c>T.Parse</c>.</summary>
    /// <exception cref="ViolationException">The input is not a <typeparamref name="T"/>.</exception>
    public T InputAs<T>() => Held switch
    {
        (T value, string text) when text == Input => value,
        (null, string text) when text == Input && default(T) is null => default!,
        (var other, string text) when text == Input => throw NotA<T>($"it is a {other?.GetType().ShortName()}"),
        _ when Input is T text && typeof(T) == typeof(string) => text,
        _ => Parsed<T>(),
    };

    /// <inheritdoc/>
    public bool Equals(Counterexample? other) => Identity == other?.Identity;

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    /// <summary>A sentence, such as <c>at (1,2), for (0;1,1): the left side is 0, but the right is 1</c>.</summary>
    public override string ToString() =>
        Explanation ?? $"at ({M},{N}), for {Excerpt.Of(Input)}: left {Left}, right {Right}";

    internal static Counterexample Of(Extent size, object? input, Failure failure)
    {
        string text = ByContent.Print(input);
        return Of(size, input, failure, text, text);
    }

    internal static Counterexample Of(Extent size, object? input, Failure failure, string text, string inWords) =>
        new(size.M, size.N, text, failure.Left, failure.Right)
        {
            Explanation = $"at {size}, for {Excerpt.Of(inWords)}: {failure.Reason}",
            Thrown = failure.Thrown,
            Held = (input, text),
        };

    private T Parsed<T>()
    {
        if (typeof(T).Static(nameof(IParsable<>.Parse), typeof(string), typeof(IFormatProvider)) is not { } parse)
            throw NotA<T>("a stored report keeps only its text, Input, and that type has no Parse");
        object?[] arguments = [Input, System.Globalization.CultureInfo.InvariantCulture];
        return (T)parse.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
    }

    private static ViolationException NotA<T>(string why) =>
        new(Violation.Of(Condition.InRange, "T", $"the input cannot be had as a {typeof(T).ShortName()}: {why}"));
}
