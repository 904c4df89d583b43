using System.Collections;

namespace Sandpile.Pure;

/// <summary>
/// Tells a second copy of a value from a second view of it. A lister that fills one buffer and keeps it each time
/// ends with many views of the last member, and by then no change is left to see.
/// </summary>
internal static class Aliases
{
    /// <summary>A value may hold itself, so the look goes only this far in.</summary>
    private const int DeepestLook = 6;

    public static bool Are(object? a, object? b) => SharedParts(a, b, DeepestLook) > 0;

    /// <summary>How many parts that can change are the very same object in both; null if the values differ.</summary>
    private static int? SharedParts(object? a, object? b, int depth)
    {
        if (a is null || b is null || a.GetType() != b.GetType())
            return a == b ? 0 : null;
        return Anatomy.Of(a) switch
        {
            { IsFrozen: true } => ByContent.Comparer.Equals(a, b) ? 0 : null,
            _ when a == b => a is ICollection { Count: 0 } ? 0 : 1,
            { Flat: { } flat } => flat.HaveSameBits(a, b) ? 0 : null,
            { IsOpaque: true } or { IsLazy: true } => null,
            _ when depth == 0 => null,
            { Items: { } items } => SharedItems([.. items(a)], [.. items(b)], depth - 1),
            var anatomy => SharedFields(anatomy.Fields, a, b, depth - 1),
        };
    }

    private static int? SharedItems(object?[] these, object?[] those, int depth)
    {
        int? shared = these.Length == those.Length ? 0 : null;
        for (int i = 0; shared is not null && i < these.Length; i++)
            shared += SharedParts(these[i], those[i], depth);
        return shared;
    }

    private static int? SharedFields(Field[] fields, object a, object b, int depth)
    {
        int? shared = 0;
        for (int i = 0; shared is not null && i < fields.Length; i++)
            shared += SharedParts(fields[i].Read(a), fields[i].Read(b), depth);
        return shared;
    }
}
