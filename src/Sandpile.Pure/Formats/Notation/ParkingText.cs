using System.Text.Json.Serialization;
using LanguageExt;

namespace Sandpile.Pure;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct ParkingConfiguration : IParsable<ParkingConfiguration>
{
    /// <summary>Reads text such as <c>(0,1;0,1,1)</c>.</summary>
    public static Either<Violation, ParkingConfiguration> Read(string text) =>
        Reader.Read(text, cursor => ConfigurationSyntax.Configuration(cursor).Bind(Of));

    /// <inheritdoc cref="Parsing.Parse"/>
    public static ParkingConfiguration Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out ParkingConfiguration result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => Stable.ToString();
}
