using System.Text;
using System.Text.Json;

namespace Sandpile.Facade;

/// <summary>Takes the object from a JSON record: one a line, one indented over several, or an array of them.</summary>
internal static class JsonReader
{
    private const int MostLinesInRecord = 100_000;
    private const int LongestSearched = 10_000;

    private static JsonDocumentOptions Lenient =>
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Whether a line may stand round records without being one.</summary>
    public static bool IsFrame(string text) =>
        text.AsSpan().Trim() is "[" or "]" or ['/', '/', ..] or ['`', '`', '`', ..];

    public static List<Line> Records(Line first, LineQueue lines, ColumnChoice choice)
    {
        string text = first.Text.Trim() == "{" ? Indented(first, lines) : first.Text;
        string strict = WithoutNaN(text);
        try
        {
            using JsonDocument document = JsonDocument.Parse(strict.AsMemory().TrimEnd().TrimEnd(','), Lenient);
            JsonElement root = document.RootElement;
            if (JsonFrames.IsListOfTexts(root))
                return choice.WithValues ? [first] : [.. root.EnumerateArray().Select(item => Take("", item, first))];
            return root.ValueKind == JsonValueKind.Array
                ? [.. root.EnumerateArray().SelectMany(record => ObjectsIn(record, first, choice))]
                : ObjectsIn(root, first, choice);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            return [first.Refused($"this is not a whole, valid JSON record")];
        }
    }

    // Python writes these for a missing or endless number, though JSON has neither. No object is spelled with them.
    private static string WithoutNaN(string text) =>
        text.Replace("NaN", "null").Replace("-Infinity", "null").Replace("Infinity", "null");

    /// <summary>The lines from an opening brace to the closing one straight below it.</summary>
    private static string Indented(Line first, LineQueue lines)
    {
        string closing = first.Text.TrimEnd().Replace('{', '}');
        StringBuilder text = new(first.Text);
        for (int count = 0; count < MostLinesInRecord && lines.Next() is { } next; count++)
        {
            text.Append('\n').Append(next.Text);
            if (next.Text.StartsWith(closing, StringComparison.Ordinal))
                break;
        }
        return text.ToString();
    }

    private static List<Line> ObjectsIn(JsonElement record, Line line, ColumnChoice choice)
    {
        JsonProperty[] members = [.. record.EnumerateObject()];
        string[] keys = [.. members.Select(member => member.Name)];
        if (JsonFrames.AreColumns(members))
            return [line.Refused($"{JsonFrames.Cause}")];
        List<int> candidates = choice.ObjectsAmong(keys);
        if (candidates is [int objects])
            return [WithValue(Take(members[objects], line), candidates)];
        if (choice.SidesAmong(keys) is var (top, bottom))
            return [WithValue(Sides(Take(members[top], line), Take(members[bottom], line)), [top, bottom])];
        if (candidates is [] && JsonFrames.AreParts(members))
            return [line.Refused($"{JsonFrames.Cause}")];

        // FindStat keys the values by their objects. A few bad ones are reported as such.
        if (candidates is [] && choice.Objects is null && keys.Count(Notation.IsObject) > (keys.Length - 1) / 2)
            return [.. members.Select(member => new Line(line.Number, member.Name).With(Take(member, line)))];
        return [line with { Fault = choice.UnclearObjects(keys, "key") }];

        Line WithValue(Line found, List<int> taken) =>
            !choice.WithValues ? found.WithoutFloatingPoint()
            : choice.ValuesAmong(keys, taken) is [int at] ? found.WithoutFloatingPoint().With(Take(members[at], line))
            : line with { Fault = choice.UnclearValues(keys, taken, "key") };
    }

    private static Line Sides(Line top, Line bottom) =>
        Line.OfSides(top.Number, top.Text, bottom.Text) with { Fault = top.Fault ?? bottom.Fault };

    private static Line Take(JsonProperty member, Line line) => Take(member.Name, member.Value, line);

    private static Line Take(string key, JsonElement value, Line line)
    {
        if (value.ValueKind == JsonValueKind.Null)
            return line.Refused($"the key '{key}' is null");
        if (JsonFrames.IsListOfTexts(value))
            return line.Refused($"{JsonFrames.Cause}");
        string text = value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();

        // One line may hold a whole table, and a search for each of its objects would be quadratic.
        int offset = line.Text.Length > LongestSearched ? 0 : line.Text.IndexOf(text, StringComparison.Ordinal);
        return new(line.Number, text) { Offset = Math.Max(offset, 0), Kind = ColumnChoice.KindOf(key) };
    }
}
