using System.Numerics;
using System.Text.Json;
using Fractions;

namespace Sandpile.Pure;

/// <summary>The JSON of a law's two sides. They can be anything, so each is stored with the name of its type.</summary>
/// <remarks>Only simple values and the library's own are read back: a file must not choose what code is run.</remarks>
internal static class SidesForm
{
    private static readonly Type[] Simple =
    [
        typeof(bool), typeof(char), typeof(string), typeof(sbyte), typeof(byte), typeof(short), typeof(ushort),
        typeof(int), typeof(uint), typeof(long), typeof(ulong), typeof(Int128), typeof(UInt128), typeof(BigInteger),
        typeof(Half), typeof(float), typeof(double), typeof(decimal), typeof(Fraction),
    ];

    public static Keys Write(Sides sides) => new Keys
    {
        ["Holds"] = sides.Holds,
        ["Left"] = Loosely(sides.Left),
        ["Right"] = Loosely(sides.Right),
    }
    .And("LeftType", sides.Left?.GetType().ShortName(), usual: null)
    .And("RightType", sides.Right?.GetType().ShortName(), usual: null);

    public static Sides Read(Stored json) => new(json["Holds"].Truth, Side(json, "Left"), Side(json, "Right"));

    private static OwnValue? Loosely(object? side) =>
        side is null ? null : new(side, side.GetType(), MustReadBack: false);

    private static object? Side(Stored json, string key)
    {
        Stored side = json.Optional(key);
        if (side.IsNull)
            return null;
        if (side.Json.ValueKind is JsonValueKind.True or JsonValueKind.False)
            return side.Truth;
        string name = json[key + "Type"].Text;
        Type type = Simple.Concat(NotationJsonConverter.Types).FirstOrDefault(known => known.ShortName() == name)
            ?? throw new JsonException($"a side of type {name} cannot be read back; store a Counterexample instead");
        return OwnValue.Read(side, type);
    }
}
