using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sandpile.Pure;

/// <summary>How one type is stored: what to write for a value, and how to make the value again.</summary>
/// <param name="write">Gives a number, a string, a list, <see cref="Keys"/> or a value in the notation.</param>
/// <param name="read">Validates as it reads.</param>
internal sealed class JsonForm<T>(Func<T, object?> write, Func<Stored, T> read) : JsonConverter<T>
    where T : notnull
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using JsonDocument document = JsonDocument.ParseValue(ref reader);
        return read(new(document.RootElement, options));
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonWriting.Write(writer, write(value), options);
}
