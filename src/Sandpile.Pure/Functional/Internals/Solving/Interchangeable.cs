namespace Sandpile.Pure;

/// <summary>Which values no later function can tell apart. In doubt, a value is like no other.</summary>
/// <remarks>
/// Equality is not enough: equal sets may list their items in different orders, and 0.0 equals -0.0. So a value
/// is taken apart, field by field, into bits, strings, the library's own values, and references. An array, a
/// collection or a lazy sequence is a reference, and is never enumerated.
/// </remarks>
internal sealed class Interchangeable : Copier
{
    private int opened;

    /// <summary>A key that is equal only for interchangeable values.</summary>
    public object KeyOf(object? value)
    {
        opened = 0;
        return Copy(value) ?? Snapshot.Unseen;
    }

    protected override object? Copy(object value, Anatomy anatomy) => value switch
    {
        double number => (typeof(double), BitConverter.DoubleToInt64Bits(number)),
        float number => (typeof(float), BitConverter.SingleToInt32Bits(number)),
        _ when anatomy.HasExactEquals => value,
        _ when anatomy.IsOnlyItsFields && opened++ < MostObjects =>
            (anatomy, OpenFields(value, anatomy, (field, owner) => field.Info.GetValue(owner))),
        _ => Judged.Reference(value),
    };
}
