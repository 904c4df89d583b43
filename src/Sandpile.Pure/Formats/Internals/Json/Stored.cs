using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A piece of JSON that is being read. Whatever is missing or of the wrong kind throws.</summary>
internal readonly record struct Stored(JsonElement Json, JsonSerializerOptions Options)
{
    public bool IsNull => Json.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined;

    public string Text => Json.ValueKind == JsonValueKind.String ? Json.GetString()! : throw Expected("a string");

    public bool Truth => Json.ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False or JsonValueKind.Undefined => false,
        _ => throw Expected("true or false"),
    };

    public int Int => Number<int>();

    public long Long => Number<long>();

    /// <summary>A key that must be there, unless the options leave out defaults.</summary>
    public Stored this[string key] => Optional(key) is var part
        && (part.Json.ValueKind != JsonValueKind.Undefined || LeavesOutDefaults)
            ? part
            : throw new JsonException($"the key '{key}' is missing, so the value cannot be read back");

    private bool LeavesOutDefaults =>
        Options.DefaultIgnoreCondition == JsonIgnoreCondition.WhenWritingDefault;

    /// <summary>The value of a key, in any letter case and under the options' naming policy.</summary>
    public Stored Optional(string key)
    {
        if (Json.ValueKind != JsonValueKind.Object)
            throw Expected("an object");
        string[] names = [key, Options.PropertyNamingPolicy?.ConvertName(key) ?? key];
        IEnumerable<JsonElement> found =
            from property in Json.EnumerateObject()
            where names.Contains(property.Name, StringComparer.OrdinalIgnoreCase)
            select property.Value;
        return new(found.FirstOrDefault(), Options);
    }

    public bool Has(string key) => !Optional(key).IsNull;

    public T Number<T>()
        where T : IParsable<T>
    {
        string text = Json.ValueKind switch
        {
            JsonValueKind.Undefined => "0",
            JsonValueKind.String => Text,
            _ => Json.GetRawText(),
        };
        return T.TryParse(text, CultureInfo.InvariantCulture, out T? number)
            ? number
            : throw Expected(typeof(T) == typeof(double) ? "a number" : "a whole number");
    }

    /// <summary>A value in the notation.</summary>
    public T Parsed<T>()
        where T : struct, IParsable<T>
    {
        try
        {
            return IsNull && LeavesOutDefaults ? default : T.Parse(Text, null);
        }
        catch (NotationException refusal)
        {
            throw new JsonException(refusal.Message, refusal);
        }
    }

    public ImmutableArray<T> List<T>(Func<Stored, T> item)
    {
        JsonSerializerOptions options = Options;
        return Json.ValueKind == JsonValueKind.Array
            ? [.. Json.EnumerateArray().Select(json => item(new(json, options)))]
            : throw Expected("a list");
    }

    public static T Valid<T>(Either<Violation, T> result) => result.TryGet(out T? value, out Violation? violation)
        ? value
        : throw new JsonException(violation.ToString(), new ViolationException(violation));

    public static T Valid<T>(T value, bool holds, string otherwise) =>
        holds ? value : throw new JsonException(otherwise);

    private JsonException Expected(string kind)
    {
        string found = Json.ValueKind == JsonValueKind.Undefined ? "nothing" : Excerpt.Of(Json.GetRawText());
        return new($"expected {kind}, but found {found}");
    }
}
