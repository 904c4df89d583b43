using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Text.Json.Serialization;
using Fractions;

namespace Sandpile.Pure;

/// <summary>Finds the JSON form of each of the library's values.</summary>
internal static class JsonForms
{
    private static readonly Dictionary<Type, JsonConverter> Plain =
        new[] { Numbers, SandForms.All, CheckForms.All, ChanceForms.All, ChainForms.All, ShapeForms.All }
        .SelectMany(forms => forms)
        .ToDictionary(form => form.Type!);

    /// <summary>For each generic type, the generic method that makes its form.</summary>
    private static readonly Dictionary<Type, Func<JsonConverter>> Generic = new()
    {
        [typeof(Distribution<>)] = ChanceForms.Exact<object>,
        [typeof(NumericDistribution<>)] = ChanceForms.Numeric<object>,
        [typeof(Imbalance<>)] = CheckForms.Imbalance<object>,
    };

    /// <summary>Counts and probabilities. Left to itself, System.Text.Json writes them without their value.</summary>
    private static JsonConverter[] Numbers =>
    [
        Form<BigInteger>(number => number, json => json.Number<BigInteger>()),
        Form<Fraction>(Probability.Print, ChanceForms.ReadFraction),
    ];

    public static bool Has(Type type) => Plain.ContainsKey(type) || Generic.Keys.Any(type.Is);

    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The type arguments need no members.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It throws if the instance was not compiled.")]
    public static JsonConverter ConverterOf(Type type)
    {
        if (Plain.TryGetValue(type, out JsonConverter? form))
            return form;
        MethodInfo make = Generic[type.GetGenericTypeDefinition()].Method.GetGenericMethodDefinition();
        return (JsonConverter)make.MakeGenericMethod(type.GenericTypeArguments).Invoke(null, null)!;
    }

    public static JsonForm<T> Form<T>(Func<T, object?> write, Func<Stored, T> read)
        where T : notnull => new(write, read);
}
