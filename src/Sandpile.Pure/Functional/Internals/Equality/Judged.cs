namespace Sandpile.Pure;

/// <summary>A value whose sameness the caller decides, by an <c>Equals</c>, a comparer or its identity.</summary>
/// <param name="judge">Decides.</param>
/// <param name="held">The value, or a private clone of it.</param>
/// <param name="isClone">Which of those it is.</param>
internal sealed class Judged(IEqualityComparer<object?> judge, object? held, bool isClone)
{
    private Watch<object?> watch;

    public object? Value => held;

    public bool IsClone => isClone;

    public bool IsByIdentity => judge is ReferenceEqualityComparer;

    public static Judged Reference(object value) => new(ReferenceEqualityComparer.Instance, value, isClone: false);

    /// <summary>A clone that is not the same as the original goes by identity somewhere, and is dropped.</summary>
    public static Judged Cloned(IEqualityComparer<object?> judge, object? value)
    {
        object? clone = Cloner.Of(value);
        return judge.Equals(clone, value) ? new(judge, clone, isClone: true) : new(judge, value, isClone: false);
    }

    public static Judged By<T>(IEqualityComparer<T> comparer, T value)
    {
        var judge = EqualityComparer<object?>.Create(
            (x, y) => comparer.Equals((T?)x, (T?)y), x => comparer.GetHashCode((T)x!));
        return Frozen<T>.Always ? Cloned(judge, value) : Cloned(judge, value).Watched();
    }

    /// <summary>What was written only for Equals still serves, with one hash for every value.</summary>
    public static int HashBy(IEqualityComparer<object?> judge, object? value)
    {
        try
        {
            return value is null ? 0 : judge.GetHashCode(value);
        }
        catch (Exception none) when (none is NotSupportedException or NotImplementedException)
        {
            return 0;
        }
    }

    /// <summary>For where the caller can still reach the value: an object itself, or what a lazy one reads.</summary>
    public Judged Watched()
    {
        watch = new(held);
        return this;
    }

    public bool Is(object? value) =>
        value is not null && value.GetType() == held!.GetType() && judge.Equals(held, value) && IsAsHeld();

    /// <exception cref="ViolationException">They seem the same, but one has changed since it was held.</exception>
    public override bool Equals(object? obj) =>
        obj is Judged other && judge.Equals(held, other.Value) && IsAsHeld() && other.IsAsHeld();

    // A hash that tells one clone from another disagrees with equality. A constant is slow, but right.
    public override int GetHashCode()
    {
        int hash = HashBy(judge, held);
        return !isClone || hash == HashBy(judge, Cloner.Of(held)) ? hash : 0;
    }

    private bool IsAsHeld() => watch.HasChanged ? throw new ViolationException(Reused) : true;

    private static Violation Reused => Violation.Of(
        Condition.Unchanged,
        "result",
        $"a function changed an earlier result, as a reused buffer does; let it give a new object each time");
}
