using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sandpile.Pure;

/// <summary>Writes what a <see cref="JsonForm{T}"/> gives. It needs no metadata from the caller's options.</summary>
internal static class JsonWriting
{
    public static void Write(Utf8JsonWriter writer, object? value, JsonSerializerOptions options)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case double number when !double.IsFinite(number):
                writer.WriteStringValue(number.ToString(CultureInfo.InvariantCulture));
                break;
            case int or long or double or Int128 or BigInteger:
                using (JsonDocument number = JsonDocument.Parse(FormattableString.Invariant($"{value}")))
                    number.WriteTo(writer);
                break;
            case Condition condition:
                bool byName = options.Converters.Any(converter => converter.CanConvert(typeof(Condition)));
                Write(writer, byName ? $"{condition}" : (int)condition, options);
                break;
            case OwnValue own:
                own.ToJson(options).WriteTo(writer);
                break;
            case Keys keys:
                WriteObject(writer, keys, options);
                break;
            case IEnumerable items:
                WriteList(writer, items, options);
                break;
            default:
                // A value in the notation is its text.
                Write(writer, value.ToString(), options);
                break;
        }
    }

    private static void WriteObject(Utf8JsonWriter writer, Keys keys, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach ((string name, object? value) in keys)
        {
            if (value is null && options.DefaultIgnoreCondition != JsonIgnoreCondition.Never)
                continue;
            writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(name) ?? name);
            Write(writer, value, options);
        }
        writer.WriteEndObject();
    }

    private static void WriteList(Utf8JsonWriter writer, IEnumerable items, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (object? item in items)
            Write(writer, item, options);
        writer.WriteEndArray();
    }
}
