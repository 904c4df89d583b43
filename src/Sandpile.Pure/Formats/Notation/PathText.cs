using System.Text.Json.Serialization;
using LanguageExt;

namespace Sandpile.Pure;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Polyomino : IParsable<Polyomino>
{
    /// <summary>Reads text such as <c>NENNEEE|EEENNEN</c>.</summary>
    public static Either<Violation, Polyomino> Read(string text) => Reader.Read(text, PathSyntax.Polyomino);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static Polyomino Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out Polyomino result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => $"{Printer.Word(Upper)}|{Printer.Word(Lower)}";

    /// <summary>The argument of SageMath's <c>ParallelogramPolyomino</c>, such as <c>[[0, 1], [1, 0]]</c>.</summary>
    /// <remarks><see cref="Read"/> takes it back.</remarks>
    public string ToSage() => $"[{Printer.SageList(Upper)}, {Printer.SageList(Lower)}]";
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct MotzkinPath : IParsable<MotzkinPath>
{
    /// <summary>Reads text such as <c>H^EUH^NDH^E</c>.</summary>
    public static Either<Violation, MotzkinPath> Read(string text) => Reader.Read(text, PathSyntax.Motzkin);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static MotzkinPath Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out MotzkinPath result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => Steps.IsEmpty ? "ε" : string.Concat(Steps.Select(Printer.Letter));
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct DyckWord : IParsable<DyckWord>
{
    /// <summary>Reads text such as <c>110110100100</c>.</summary>
    public static Either<Violation, DyckWord> Read(string text) => Reader.Read(text, PathSyntax.Dyck);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static DyckWord Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out DyckWord result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => string.Concat(Letters.Select(one => one ? "1" : "0"));
}
