using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sandpile.Pure;

/// <summary>A value of the caller's own type inside one of ours. It is stored as the caller's options say.</summary>
/// <param name="Value">The value.</param>
/// <param name="Type">The type as which it will be read.</param>
/// <param name="MustReadBack">Whether to refuse a value that would come back as something else.</param>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = ByOptions)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = ByOptions)]
internal sealed record OwnValue(object? Value, Type Type, bool MustReadBack = true)
{
    private const string ByOptions = "The caller's options resolve the type, and throw if they cannot.";

    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Widened = [];

    public static OwnValue Of<T>(T value) => new(value, typeof(T));

    public static T Read<T>(Stored json) => (T)Read(json, typeof(T))!;

    public static object? Read(Stored json, Type type) => json.Json.Deserialize(type, Widen(json.Options));

    public JsonElement ToJson(JsonSerializerOptions options)
    {
        JsonElement json = JsonSerializer.SerializeToElement(Value, Type, Widen(options));
        return !MustReadBack || Digest.Of(json.Deserialize(Type, Widen(options))) == Digest.Of(Value)
            ? json
            : throw new NotSupportedException(
                $"{Excerpt.Of(ByContent.Print(Value))} would not read back from JSON as the same "
                + $"{Type.ShortName()}; give that type a JsonConverter, or Select a value that has one");
    }

    // Left to itself, System.Text.Json writes a tuple, a BigInteger or a Fraction without its value.
    private static JsonSerializerOptions Widen(JsonSerializerOptions options) => Widened.GetValue(
        options,
        given => new(given)
        {
            IncludeFields = true,
            NumberHandling = given.NumberHandling | JsonNumberHandling.AllowNamedFloatingPointLiterals,
            Converters = { new NotationJsonConverter() },
        });
}
