using System.Text.Json;

namespace Sandpile.Facade;

/// <summary>Knows the JSON in which pandas puts a whole table into what looks like one record.</summary>
internal static class JsonFrames
{
    public const string Cause =
        "this JSON holds a whole table, not a record for each row; in pandas, write to_json(orient=\"records\")";

    /// <summary>Whether the members are columns of cells under one index, as by default, or rows of them.</summary>
    public static bool AreColumns(JsonProperty[] members) =>
        members.All(member => member.Value.ValueKind == JsonValueKind.Object)
        && members.DistinctBy(member => string.Join('\n', KeysOf(member.Value))).Count() == 1
        && members.Any(member => !MayBeConfiguration(member.Value));

    /// <summary>Whether the members are the cells of a Series, or the parts of a table that is split.</summary>
    public static bool AreParts(JsonProperty[] members)
    {
        string[] keys = [.. members.Select(member => member.Name)];
        bool isSeries = keys.Length > 1
            && keys.Contains("0")
            && members.All(member => member.Name.All(char.IsAsciiDigit))
            && members.DistinctBy(member => member.Value.ValueKind).Count() == 1;
        return isSeries || (keys.Contains("data") && keys.Intersect(["columns", "index", "schema"]).Any());
    }

    /// <summary>Whether a value is a list of texts, which no one object is.</summary>
    public static bool IsListOfTexts(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
        && value.EnumerateArray().FirstOrDefault().ValueKind == JsonValueKind.String;

    // A configuration has the keys top and bottom, or is SageMath's heights, which have no vertex 0.
    private static bool MayBeConfiguration(JsonElement value) =>
        KeysOf(value).Contains("top", StringComparer.OrdinalIgnoreCase)
        || value.EnumerateObject().All(cell => cell.Name != "0" && cell.Value.ValueKind == JsonValueKind.Number);

    private static IEnumerable<string> KeysOf(JsonElement value) => value.EnumerateObject().Select(cell => cell.Name);
}
