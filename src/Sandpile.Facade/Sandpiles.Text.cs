using System.Diagnostics.CodeAnalysis;

namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>
    /// The configuration that a text of any kind stands for. By default the kind is judged by the look of the text.
    /// </summary>
    public static Configuration Parse(string text, Kind? kind = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TryParse(text, out Configuration configuration, out Violation? violation, kind)
            ? configuration
            : throw new ViolationException(violation, nameof(text));
    }

    /// <summary>
    /// Reads a text of any kind as the configuration that it stands for, or gives the line, column and cause of its
    /// refusal. Null is refused like an empty text.
    /// </summary>
    public static bool TryParse(
        string? text,
        out Configuration configuration,
        [NotNullWhen(false)] out Violation? violation,
        Kind? kind = null) => Notation.Read(text ?? "", kind).TryGet(out configuration, out violation);

    /// <summary>A configuration as text of a kind. It must lie in the domain of that kind's bijection.</summary>
    public static string Format(Configuration configuration, Kind kind) =>
        Notation.Write(configuration, kind).OrThrow();

    /// <summary>Writes a configuration as text of a kind, or gives the reason why it has no image there.</summary>
    public static bool TryFormat(
        Configuration configuration,
        Kind kind,
        [NotNullWhen(true)] out string? text,
        [NotNullWhen(false)] out Violation? violation) =>
        Notation.Write(configuration, kind).TryGet(out text, out violation);

    /// <summary>
    /// The lines of a stream that hold objects, lazily: UTF-8 or UTF-16, with any line ends, and without blank lines
    /// and <c>#</c> comments. Of a table or JSON Lines, the column named <c>configuration</c>, <c>object</c> or after
    /// another kind. The stream is read once, and left open.
    /// </summary>
    /// <exception cref="ViolationException">
    /// On reaching binary data, a table whose column is not clear, or a line of more than 2^26 characters times the
    /// budget.
    /// </exception>
    public static IEnumerable<Line> ReadLines(
        Stream stream,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return ObjectReader.Read(LineSplitter.Split(stream, budget.Until(cancellationToken)), new(Objects: null));
    }

    /// <summary>
    /// The cells of one column of a table, or the values of one key of JSON Lines, lazily. The column is given by its
    /// name, in any letter case, or by its number from 1. The stream is read once, and left open.
    /// </summary>
    /// <exception cref="ViolationException">
    /// On reaching binary data, a table that has no such column, or a line that is over the budget.
    /// </exception>
    public static IEnumerable<Line> ReadColumn(
        Stream stream,
        string column,
        Budget budget = default,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(column);
        return ObjectReader.Read(LineSplitter.Split(stream, budget.Until(cancellationToken)), new(column));
    }
}
