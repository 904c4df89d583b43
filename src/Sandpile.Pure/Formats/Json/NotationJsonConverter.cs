using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sandpile.Pure;

/// <summary>
/// Writes each value that has a printed notation as a JSON string in it, and any other as an object. It validates
/// on the way back. The library's types name this converter. Add it to your options for a bare <c>BigInteger</c>
/// or <c>Fraction</c>, such as a count or a probability.
/// </summary>
public sealed class NotationJsonConverter : JsonConverterFactory
{
    private static readonly ImmutableArray<JsonConverter> Converters =
    [
        new Converter<Configuration>(),
        new Converter<StableConfiguration>(),
        new Converter<Recurrent<Abelian>>(),
        new Converter<Recurrent<Stochastic>>(),
        new Converter<SortedRecurrent<Abelian>>(),
        new Converter<SortedRecurrent<Stochastic>>(),
        new Converter<ParkingConfiguration>(),
        new Converter<FerrersDiagram>(),
        new Converter<FerrersPair<Abelian>>(),
        new Converter<FerrersPair<Stochastic>>(),
        new Converter<LabelledFerrersPair<Abelian>>(),
        new Converter<LabelledFerrersPair<Stochastic>>(),
        new Converter<Polyomino>(),
        new Converter<MotzkinPath>(),
        new Converter<DyckWord>(),
        new Converter<Probability>(),
    ];

    /// <summary>The types that are stored in the notation.</summary>
    internal static IEnumerable<Type> Types => Converters.Select(converter => converter.Type!);

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        Types.Contains(typeToConvert) || JsonForms.Has(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Converters.FirstOrDefault(converter => converter.Type == typeToConvert) ?? JsonForms.ConverterOf(typeToConvert);

    private sealed class Converter<T> : JsonConverter<T>
        where T : struct, IParsable<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType == JsonTokenType.String)
                return Parse(reader.GetString()!);
            using JsonDocument value = JsonDocument.ParseValue(ref reader);
            return Parse(value.RootElement.GetRawText());
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());

        public override T ReadAsPropertyName(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Parse(reader.GetString()!);

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName($"{value}");

        private static T Parse(string text)
        {
            try
            {
                return T.Parse(text, null);
            }
            catch (NotationException refusal)
            {
                throw new JsonException(refusal.Message, refusal);
            }
        }
    }
}
