namespace Sandpile.Pure;

/// <summary>
/// Equality and printing for a caller's own values, by what they hold. Compared by reference, two equal arrays
/// would pass for different images of a map. <see cref="Form"/> has the rules.
/// </summary>
internal sealed class ByContent : Copier, IEqualityComparer<object?>
{
    private const int MostItems = 10_000_000;

    public static ByContent Comparer { get; } = new();

    public static string Print(object? value) => ContentText.Of(Snapshot.Of(value));

    /// <summary>What stands for a value in a comparison or a dictionary, whatever later happens to the value.</summary>
    public static object? Hold<T>(T value, IEqualityComparer<T>? comparer) =>
        comparer is null ? Snapshot.Of(value) : Judged.By(comparer, value);

    public new bool Equals(object? x, object? y) =>
        ReferenceEquals(x, y) || object.Equals(Snapshot.Of(x), Snapshot.Of(y));

    public int GetHashCode(object? obj) => Snapshot.Of(obj)?.GetHashCode() ?? 0;

    protected override object? Copy(object value, Anatomy anatomy) => anatomy.Form switch
    {
        Form.Identity => anatomy.IsFrozen || anatomy.IsOpaque ? value : Judged.Reference(value).Watched(),
        Form.OwnEquals => anatomy.IsTrusted ? value : Judged.Cloned(anatomy.OwnEquality, value),
        _ when Open(value, anatomy, MostItems + 1) is { IsCut: false } whole => whole,
        _ => throw new ViolationException(Endless),
    };

    private static Violation Endless => Violation.Of(
        Condition.Comparable,
        "sequence",
        $"a lazy sequence has over {MostItems} items, and may be endless; cut it with Take, or make it an array");
}

/// <summary>A dictionary key that compares <see cref="ByContent"/>, and may hold null.</summary>
internal readonly record struct ContentKey<T>(T Value)
{
    public bool Equals(ContentKey<T> other) => Frozen<T>.AndComparable
        ? EqualityComparer<T>.Default.Equals(Value, other.Value)
        : ByContent.Comparer.Equals(Value, other.Value);

    public override int GetHashCode() =>
        Frozen<T>.AndComparable ? Value?.GetHashCode() ?? 0 : ByContent.Comparer.GetHashCode(Value);
}
