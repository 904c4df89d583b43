namespace Sandpile.Pure;

/// <summary>Notices when a caller's value is changed in place. For a frozen type it does nothing.</summary>
internal readonly struct Watch<T>
{
    private readonly T value;
    private readonly object? before;

    public Watch(T value)
    {
        this.value = value;
        before = Frozen<T>.Always ? null : State.Of(value);
    }

    public bool HasChanged => !Frozen<T>.Always && !State.Matches(before, State.Of(value));
}
