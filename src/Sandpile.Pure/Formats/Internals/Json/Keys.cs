namespace Sandpile.Pure;

/// <summary>A JSON object that is to be written.</summary>
internal sealed class Keys : List<(string Name, object? Value)>
{
    public object? this[string name]
    {
        set => Add((name, value));
    }

    /// <summary>The same object, with one more key unless its value is the usual one.</summary>
    public Keys And<T>(string name, T value, T usual)
    {
        if (!EqualityComparer<T>.Default.Equals(value, usual))
            this[name] = value;
        return this;
    }
}
