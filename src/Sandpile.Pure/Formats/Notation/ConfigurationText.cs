using System.Text.Json.Serialization;
using LanguageExt;

namespace Sandpile.Pure;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Configuration : IParsable<Configuration>
{
    /// <summary>Reads text such as <c>(0,2,2;2,2,3)</c>.</summary>
    public static Either<Violation, Configuration> Read(string text) =>
        Reader.Read(text, ConfigurationSyntax.Configuration);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static Configuration Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out Configuration result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => Printer.Heights(Top, Bottom);
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct StableConfiguration : IParsable<StableConfiguration>
{
    /// <summary>Reads text such as <c>(0,2,2;2,2,3)</c>.</summary>
    public static Either<Violation, StableConfiguration> Read(string text) =>
        Reader.Read(text, cursor => ConfigurationSyntax.Configuration(cursor).Bind(Of));

    /// <inheritdoc cref="Parsing.Parse"/>
    public static StableConfiguration Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out StableConfiguration result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => Printer.Heights(Top, Bottom);
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Recurrent<TModel> : IParsable<Recurrent<TModel>>
{
    /// <summary>Reads text such as <c>(2,0,2;3,2,2)</c>.</summary>
    public static Either<Violation, Recurrent<TModel>> Read(string text) =>
        Reader.Read(text, cursor => ConfigurationSyntax.Configuration(cursor).Bind(Of));

    /// <inheritdoc cref="Parsing.Parse"/>
    public static Recurrent<TModel> Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out Recurrent<TModel> result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => Stable.ToString();
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct SortedRecurrent<TModel> : IParsable<SortedRecurrent<TModel>>
{
    /// <summary>Reads text such as <c>(0,2,2;2,2,3)</c>.</summary>
    public static Either<Violation, SortedRecurrent<TModel>> Read(string text) =>
        Reader.Read(text, cursor => ConfigurationSyntax.Configuration(cursor).Bind(Of));

    /// <inheritdoc cref="Parsing.Parse"/>
    public static SortedRecurrent<TModel> Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out SortedRecurrent<TModel> result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => Stable.ToString();
}
