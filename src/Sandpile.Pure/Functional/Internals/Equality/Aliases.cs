using System.Collections;

namespace Sandpile.Pure;

/// <summary>
/// Tells a second copy of a value from a second view of it. A lister that fills one buffer and keeps it each time
/// ends with many views of the last member, and by then no change is left to see.
/// </summary>
internal static class Aliases
{
    /// <summary>A value may hold itself, so the walk gives up this far in.</summary>
    private const int DeepestLook = 6;

    private enum Likeness
    {
        Different,
        Equal,

        /// <summary>Equal, and a part that can change is the very same object in both.</summary>
        Shared,
    }

    public static bool Are(object? a, object? b) => Compare(a, b, DeepestLook) == Likeness.Shared;

    private static Likeness Compare(object? a, object? b, int depth)
    {
        if (a is null || b is null || a.GetType() != b.GetType())
            return a == b ? Likeness.Equal : Likeness.Different;
        return Anatomy.Of(a) switch
        {
            { IsFrozen: true } => ByContent.Comparer.Equals(a, b) ? Likeness.Equal : Likeness.Different,
            _ when a is ICollection { Count: 0 } && b is ICollection { Count: 0 } => Likeness.Equal,
            _ when ReferenceEquals(a, b) => Likeness.Shared,
            var anatomy when depth == 0 || anatomy.IsOpaque || anatomy.IsLazy => Likeness.Different,
            var anatomy => Compare(anatomy.PartsOf(a), anatomy.PartsOf(b), depth - 1),
        };
    }

    private static Likeness Compare(IEnumerable<object?> these, IEnumerable<object?> those, int depth)
    {
        Likeness soFar = Likeness.Equal;
        foreach (Likeness part in these.Zip(those, (a, b) => Compare(a, b, depth)))
        {
            if (part == Likeness.Different)
                return part;
            soFar = part == Likeness.Shared ? part : soFar;
        }
        return these.Count() == those.Count() ? soFar : Likeness.Different;
    }
}
