using System.Text.Json.Serialization;
using LanguageExt;

namespace Sandpile.Pure;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct FerrersDiagram : IParsable<FerrersDiagram>
{
    /// <summary>Reads text such as <c>F(1,1,3)</c>.</summary>
    public static Either<Violation, FerrersDiagram> Read(string text) => Reader.Read(text, FerrersSyntax.Diagram);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static FerrersDiagram Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out FerrersDiagram result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => $"F({Printer.List(Rows)})";
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct FerrersPair<TModel> : IParsable<FerrersPair<TModel>>
{
    /// <summary>Reads text such as <c>(F(1,1,3),F(2,2,3))</c>.</summary>
    public static Either<Violation, FerrersPair<TModel>> Read(string text) =>
        Reader.Read(text, FerrersSyntax.Pair<TModel>);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static FerrersPair<TModel> Parse(string s, IFormatProvider? provider = null) => Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out FerrersPair<TModel> result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() => $"({First},{Second})";
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct LabelledFerrersPair<TModel> : IParsable<LabelledFerrersPair<TModel>>
{
    /// <summary>Reads text such as <c>(F(1,1,3)[2,1,3],F(2,2,3)[2,3,1])</c>.</summary>
    public static Either<Violation, LabelledFerrersPair<TModel>> Read(string text) =>
        Reader.Read(text, FerrersSyntax.LabelledPair<TModel>);

    /// <inheritdoc cref="Parsing.Parse"/>
    public static LabelledFerrersPair<TModel> Parse(string s, IFormatProvider? provider = null) =>
        Parsing.Parse(s, Read);

    /// <inheritdoc/>
    public static bool TryParse(string? s, IFormatProvider? provider, out LabelledFerrersPair<TModel> result) =>
        Parsing.TryParse(s, Read, out result);

    /// <summary>The value in the printed notation, which <c>Parse</c> reads back.</summary>
    public override string ToString() =>
        $"({Pair.First}[{Printer.List(ColumnLabels)}],{Pair.Second}[{Printer.List(RowLabels)}])";
}
