using System.Diagnostics.CodeAnalysis;

namespace Sandpile.Facade;

/// <summary>A line of a file, not yet parsed, so that one bad line need not cost the others.</summary>
/// <param name="Number">Its number in the file, from 1.</param>
/// <param name="Text">Its text, without the line end or a comment. Of a table's row, only the object's cell.</param>
public sealed record Line(long Number, string Text)
{
    /// <summary>How many characters of the file's line come before the text.</summary>
    internal int Offset { get; init; }

    /// <summary>The kind that the text's column is named after.</summary>
    internal Kind? Kind { get; init; }

    /// <summary>Why this row has no object to parse.</summary>
    internal Violation? Fault { get; init; }

    /// <summary>The cell beside the object, where a column of values was asked for.</summary>
    internal Line? Value { get; init; }

    /// <summary>The configuration that this line stands for. A refusal names its place in the file.</summary>
    public Configuration Parse(Kind? kind = null) =>
        TryParse(out Configuration configuration, out Violation? violation, kind)
            ? configuration
            : throw new ViolationException(violation);

    /// <summary>Reads this line as a configuration, or says why it is refused, and where.</summary>
    public bool TryParse(
        out Configuration configuration,
        [NotNullWhen(false)] out Violation? violation,
        Kind? kind = null)
    {
        configuration = default;
        violation = Fault;
        if (violation is null && Sandpiles.TryParse(Text, out configuration, out violation, kind ?? Kind))
            return true;
        violation = Locate(violation);
        return false;
    }

    /// <summary>Turns a place in the text into a place in the file.</summary>
    internal Violation Locate(Violation violation) =>
        violation.At(Number + (violation.Line ?? 1) - 1, Offset + (violation.Column ?? 1));

    /// <summary>A configuration from a cell for each side, perhaps as Python or R prints a list.</summary>
    internal static Line OfSides(long number, string top, string bottom)
    {
        return new(number, $"({Heights(top)};{Heights(bottom)})") { Kind = Pure.Kind.Configuration };

        static string Heights(string side) =>
            side.Replace("integer(0)", "").Replace("c(", "(").Replace(",)", ")").Trim().Trim('[', ']', '(', ')');
    }

    /// <summary>This object with its value. Only the column's name can say that a value 10.0 is a Dyck word.</summary>
    internal Line With(Line value) => this with { Value = value.Kind is null ? value : value.WithoutFloatingPoint() };

    /// <summary>A data frame takes Dyck words for numbers, and writes 1100.0 if one of them is missing.</summary>
    internal Line WithoutFloatingPoint() =>
        Text is [.., '.', '0'] && Text[..^2].All(char.IsAsciiDigit) ? this with { Text = Text[..^2] } : this;

    internal Line Refused(FormattableString cause) =>
        this with { Fault = Violation.Of(Condition.Notation, "row", cause) };
}
