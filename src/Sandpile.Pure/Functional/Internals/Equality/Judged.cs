using System.Reflection;
using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>
/// A value whose sameness the caller decides, by an <c>Equals</c>, a comparer or its identity. It is a private copy
/// where a copy can stand for it.
/// </summary>
internal sealed class Judged
{
    private readonly Func<object?, object?, bool> same;
    private readonly Lazy<int> hash;

    private Judged(object? value, object? copy, Func<object?, object?, bool> same, Func<object?, int> hashOf)
    {
        // A copy that is not the same as the original goes by identity somewhere, and cannot stand for it.
        IsCopy = same(copy, value);
        Value = IsCopy ? copy : value;
        this.same = same;

        // A hash that tells a copy from the original disagrees with equality. A constant is slow, but right.
        hash = new(() => !IsCopy || hashOf(copy) == hashOf(DeepCopy.Of(copy)) ? hashOf(Value) : 0, isThreadSafe: false);
    }

    public object? Value { get; }

    public bool IsCopy { get; }

    public bool IsByIdentity { get; private init; }

    /// <summary>Where the caller can still reach the value: an object itself, or what a lazy sequence reads.</summary>
    private Watch<object?>? Watch { get; set; }

    public static Judged By<T>(IEqualityComparer<T> comparer, T value)
    {
        Judged judged = new(value, DeepCopy.Of(value), (x, y) => comparer.Equals((T?)x, (T?)y), HashOf);
        judged.Watch = Frozen<T>.Always ? null : new(judged.Value);
        return judged;

        int HashOf(object? held)
        {
            try
            {
                return held is null ? 0 : comparer.GetHashCode((T)held);
            }
            catch (Exception none) when (none is NotSupportedException or NotImplementedException)
            {
                // A comparer that was written only for Equals still serves, with one hash for every value.
                return 0;
            }
        }
    }

    public static Judged ByOwnEquals(object value)
    {
        Anatomy anatomy = Anatomy.Of(value);
        return new(
            value,
            DeepCopy.Of(value),
            (x, y) => OwnEquals(x!, y!, anatomy.TypedEquals),
            x => anatomy.Hashes ? x!.GetHashCode() : 0);
    }

    public static Judged ByIdentity(object value) =>
        new(value, copy: null, ReferenceEquals, RuntimeHelpers.GetHashCode) { IsByIdentity = true, Watch = new(value) };

    /// <exception cref="ViolationException">They seem the same, but one has changed since it was held.</exception>
    public override bool Equals(object? obj) =>
        obj is Judged other && same(Value, other.Value) && IsAsHeld() && other.IsAsHeld();

    public override int GetHashCode() => hash.Value;

    private static bool OwnEquals(object x, object y, MethodInfo? typed) =>
        typed is not null && x.GetType() == y.GetType()
            ? (bool)typed.Invoke(x, BindingFlags.DoNotWrapExceptions, null, [y], null)!
            : x.Equals(y);

    private bool IsAsHeld() => Watch is { HasChanged: true } ? throw new ViolationException(Reused) : true;

    private static Violation Reused => Violation.Of(
        Condition.Unchanged,
        "result",
        $"a function changed an earlier result, as a reused buffer does; let it give a new object each time");
}
