namespace Sandpile.Pure;

/// <summary>Gives a type with an order the untyped comparison too, which F#'s sets and sorts ask for.</summary>
internal interface IOrdered<T> : IComparable<T>, IComparable
    where T : struct
{
    int IComparable.CompareTo(object? other) => other switch
    {
        null => 1,
        T value => CompareTo(value),
        _ => throw new ArgumentException($"{this} has no order with a value of another type, {other}", nameof(other)),
    };
}

/// <summary>The order of values that have a size: by m + n, then by m, then by their parts in turn.</summary>
internal static class Ordering
{
    public static int BySize((int M, int N) left, (int M, int N) right) =>
        (left.M + left.N, left.M).CompareTo((right.M + right.N, right.M));

    /// <summary>Breaks a tie by two rows, as a dictionary would.</summary>
    public static int Then<T>(this int order, ImmutableArray<T> left, ImmutableArray<T> right) =>
        order != 0 ? order : left.AsSpan().SequenceCompareTo(right.AsSpan(), Comparer<T>.Default);
}
