using System.Globalization;

namespace Sandpile.Facade;

/// <summary>Which columns of a table, or keys of a JSON record, are wanted.</summary>
/// <param name="Objects">The name of the objects' column, or its number from 1. By default, the names decide.</param>
/// <param name="WithValues">Whether each object has a value beside it.</param>
/// <param name="Values">The name or number of the values' column.</param>
internal sealed record ColumnChoice(string? Objects, bool WithValues = false, string? Values = null)
{
    public bool IsByNumber => IndexOf(Objects) is not null;

    /// <summary>The kind that a column is named after.</summary>
    public static Kind? KindOf(string name) => Letters(name) switch
    {
        "configuration" or "configurations" => Kind.Configuration,
        "ferrers" or "ferrerspair" => Kind.Ferrers,
        "labelledferrers" or "labeledferrers" => Kind.LabelledFerrers,
        "polyomino" or "polyominoes" => Kind.Polyomino,
        "motzkin" or "motzkinpath" or "motzkinword" => Kind.Motzkin,
        "dyck" or "dyckword" or "dyckpath" => Kind.Dyck,
        "sage" => Kind.Sage,
        _ => null,
    };

    /// <summary>The columns that could be the objects'. The choice is clear if there is exactly one.</summary>
    public List<int> ObjectsAmong(string[] names)
    {
        if (Objects is not null)
            return Called(Objects, names);

        // The output of `map` and of `stabilise --trace` hands on what the map or the toppling gave.
        if (!WithValues && HasAll(names, "object", "image"))
            return Called("image", names);
        if (HasAll(names, "before", "side", "vertex", "coins", "after"))
            return Called("after", names);
        string[] others = Values is null ? names : Without(names, Called(Values, names));
        return FirstToMatch(others, NamesObjects, name => KindOf(name) is not null);
    }

    /// <summary>The columns of the two sides of a configuration, where no one column holds the objects.</summary>
    public (int Top, int Bottom)? SidesAmong(string[] names) =>
        Objects is null && ObjectsAmong(names) is []
        && (Called("top", names), Called("bottom", names)) is ([int top], [int bottom])
            ? (top, bottom)
            : null;

    /// <summary>The columns that could be the values': the one so named, or else all the others but an index.</summary>
    public List<int> ValuesAmong(string[] names, List<int> objects)
    {
        if (Values is not null)
            return Called(Values, names);
        string[] others = Without(names, objects);
        List<int> found = FirstToMatch(others, name => Letters(name) == "value", name => !NamesIndex(name));

        // An index comes first, so a column with no name after the objects is none.
        return (found, objects, names) is ([], [0], [_, ""]) ? [1] : found;
    }

    public Violation UnclearObjects(string[] names, string noun) =>
        Unclear("objects", Objects, names, noun, "--column in the tool, or Sandpiles.ReadColumn");

    public Violation UnclearValues(string[] names, List<int> objects, string noun) =>
        Values is null && ValuesAmong(names, objects) is []
            ? Violation.Of(Condition.Notation, "header", $"there is no {noun} of values beside the objects; add one")
            : Unclear("values", Values, names, noun, "--value");

    private static Violation Unclear(string content, string? given, string[] names, string noun, string how)
    {
        string listed = TabColumns.Listed(names);
        FormattableString cause = $"it is not clear which {noun} holds the {content}; choose from {listed} with {how}";
        if (given is not null && Called(given, names).Count == 0)
            cause = $"there is no {noun} '{given}'; choose from {listed}";
        return Violation.Of(Condition.Unambiguous, "header", cause);
    }

    private static bool NamesObjects(string name) => KindOf(name) == Kind.Configuration || Letters(name) == "object";

    // pandas and R's readr make up these names when they read an index back.
    private static bool NamesIndex(string name) => name is "" or "Unnamed: 0" or "...1";

    private static bool HasAll(string[] names, params string[] wanted) =>
        Array.TrueForAll(wanted, each => names.Contains(each, StringComparer.OrdinalIgnoreCase));

    private static string[] Without(string[] names, List<int> taken) =>
        [.. names.Select((name, column) => taken.Contains(column) ? "" : name)];

    private static List<int> Called(string wanted, string[] names)
    {
        if (IndexOf(wanted) is int index)
            return index < names.Length ? [index] : [];
        string letters = Letters(wanted);
        return FirstToMatch(names, name => name == wanted, name => letters.Length > 0 && Letters(name) == letters);
    }

    private static int? IndexOf(string? wanted) =>
        int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number > 0
            ? number - 1
            : null;

    /// <summary>The places of the names that pass the first test that any of them passes.</summary>
    private static List<int> FirstToMatch(string[] names, params ReadOnlySpan<Func<string, bool>> tests)
    {
        foreach (Func<string, bool> test in tests)
        {
            List<int> places = [.. Enumerable.Range(0, names.Length).Where(place => test(names[place]))];
            if (places.Count > 0)
                return places;
        }
        return [];
    }

    /// <summary>A name without its case, spacing and punctuation.</summary>
    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
