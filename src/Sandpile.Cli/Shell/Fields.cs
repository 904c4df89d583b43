using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Sandpile.Cli;

/// <summary>Named values in order: one JSON object, or a block of text with a line for each.</summary>
internal sealed class Fields : List<KeyValuePair<string, object?>>
{
    /// <summary>Many readers of JSON hold numbers as doubles, which are exact only up to here.</summary>
    private const long LargestExact = 1L << 53;

    public static string Text(object? value) => value switch
    {
        bool truth => truth ? "true" : "false",
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        _ => value?.ToString() ?? "",
    };

    public void Add(string key, object? value) => Add(new(key, value));

    public void WriteText(TextWriter output)
    {
        int width = 0;
        ForEach(field => width = Math.Max(width, field.Key.Length + 2));
        ForEach(field => output.WriteLine(field.Key.PadRight(width) + Text(field.Value)));
    }

    public void WriteJson(TextWriter output)
    {
        ArrayBufferWriter<byte> bytes = new();
        using (Utf8JsonWriter writer = new(bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            Write(writer, this);
        output.WriteLine(Encoding.UTF8.GetString(bytes.WrittenSpan));
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case int or double or long and >= -LargestExact and <= LargestExact:
                writer.WriteRawValue(Text(value));
                break;
            case Fields fields:
                writer.WriteStartObject();
                foreach ((string key, object? field) in fields)
                {
                    writer.WritePropertyName(key);
                    Write(writer, field);
                }
                writer.WriteEndObject();
                break;
            case IEnumerable items and not string:
                writer.WriteStartArray();
                foreach (object? item in items)
                    Write(writer, item);
                writer.WriteEndArray();
                break;
            default:
                writer.WriteStringValue(Text(value));
                break;
        }
    }
}
